package sinew.recording.replay;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.api.output.DecisionCsv;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.cli.PipelineOptions;
import sinew.cli.Streams;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarStore;
import sinew.core.control.Step;
import sinew.core.plugin.Catalog;
import sinew.core.store.Home;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.file.RecordingReader;
import sinew.recording.file.Snapshot;

@Component(service = Command.class, property = Command.NAME + "replay")
@CommandLine.Command(
        name = "replay",
        description = "Run a recorded session again, as it was or with another pipeline, and print its decisions.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class ReplayCommand implements Command {
    private final Catalog catalog;
    private final RecordedPlugins plugins;

    @Parameters(paramLabel = "RECORDING", description = "A file made by the shell's 'record'.")
    private Path file = Path.of("");

    @Option(names = "--verify", description = "Compare with the recorded decisions instead, and fail if one differs.")
    private boolean verify;

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    @Activate
    public ReplayCommand(@Reference Catalog catalog, @Reference Bundles bundles, @Reference Home home) {
        this.catalog = catalog;
        plugins = new RecordedPlugins(catalog, bundles, new JarStore(home.jars()), Streams::warn);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isRegularFile(file)) throw new BadInputException("there is no recording " + file);
        try (Rebuilder rebuilder = new Rebuilder(catalog, plugins, pipeline.request(), Streams::warn);
                InputStream bytes = Files.newInputStream(file)) {
            RecordingReader reader = new RecordingReader(bytes);
            ReplayComparison comparison = play(reader, new Player(rebuilder, reader.newJoints()));
            if (comparison.differs()) {
                Streams.ERR.println("sinew: " + file + ": " + comparison);
                return Outcome.FAILED;
            }
            if (verify) Streams.OUT.println(file + ": " + comparison);
            return Outcome.DONE;
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    private ReplayComparison play(RecordingReader reader, Player player) throws IOException, InterruptedException {
        ReplayComparison comparison = new ReplayComparison();
        long skipped = 0;
        String header = "";
        for (Optional<Entry> next = reader.next(); next.isPresent(); next = reader.next()) {
            if (Thread.interrupted()) throw new InterruptedException();

            List<Step> steps = player.take(next.get());
            if (!verify && next.get() instanceof Snapshot && !header.equals(DecisionCsv.header(player.limb()))) {
                header = DecisionCsv.header(player.limb());
                Streams.OUT.print(header + "\n");
            }
            if (!verify)
                steps.forEach(step ->
                        Streams.OUT.print(DecisionCsv.row(step.decision(), step.movement(), step.joints()) + "\n"));
            if (next.get() instanceof Entry.Labels labels) comparison.learn(labels);
            if (next.get() instanceof DecisionRow row) {
                if (!player.playing()) skipped++;
                else if (verify) comparison.compare(row, steps);
            }
            if (comparison.differs()) return comparison;
        }
        if (!player.begun()) throw new BadInputException("it ends before its pipeline, so there is nothing to run");
        if (!reader.finished()) Streams.warn(file + " was not finished, and was read up to its last whole chunk");
        if (skipped > 0) Streams.warn(skipped + " decisions were left out, since the recorder lost data before them");
        return comparison;
    }
}
