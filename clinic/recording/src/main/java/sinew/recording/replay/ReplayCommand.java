package sinew.recording.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Catalog;
import sinew.core.store.Home;
import sinew.core.store.PatientCalibrations;
import sinew.recording.clock.Period;
import sinew.recording.clock.PeriodOptions;
import sinew.recording.clock.WallClock;
import sinew.recording.day.Archive;
import sinew.recording.day.Outline;
import sinew.recording.day.Outline.Part;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.file.Snapshot;

@Component(service = Command.class, property = Command.NAME + "replay")
@CommandLine.Command(
        name = "replay",
        description = "Run a recorded session again, as it was or with another pipeline, and print its decisions.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class ReplayCommand implements Command {
    private static final Pattern SECONDS = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?s?");
    private static final long HALF_A_DAY_MILLIS = 12 * 3_600_000;

    private final ReplayPlan asRecorded;
    private final PatientCalibrations patients;
    private String header = "";

    @Parameters(paramLabel = "RECORDING", arity = "0..1", description = "A file made by the shell's 'record'.")
    private @Nullable Path file;

    @Option(names = "--patient", paramLabel = "ID", description = "Play this patient's recordings instead of a file.")
    private @Nullable String patient;

    @Mixin
    private PeriodOptions part = new PeriodOptions();

    @Option(names = "--verify", description = "Compare with the recorded decisions instead, and fail if one differs.")
    private boolean verify;

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    @Activate
    public ReplayCommand(
            @Reference Catalog catalog,
            @Reference Bundles bundles,
            @Reference Home home,
            @Reference PatientCalibrations patients) {
        this.patients = patients;
        RecordedPlugins plugins = new RecordedPlugins(catalog, bundles, new JarStore(home.jars()), Streams::warn);
        asRecorded = ReplayPlan.asRecorded(catalog, plugins, Streams::warn);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (patient != null && file == null) return play(partsOf(patient));
        if (patient != null || file == null) throw new BadInputException("name either a RECORDING or --patient ID");
        if (!Files.isRegularFile(file)) throw new BadInputException("there is no recording " + file);
        return play(part.given() ? partsOf(file) : List.of(new Part(file, Period.ALWAYS, 0, Long.MAX_VALUE)));
    }

    private List<Part> partsOf(String id) throws IOException {
        Archive archive = new Archive(patients.recordings(id), Streams::warn);
        Period period = part.period();
        List<Part> parts = archive.parts(period);
        if (!parts.isEmpty()) return parts;
        throw new BadInputException(archive.whyNothing(id, part.clock()));
    }

    /** A number is seconds into the recording, and a time without a day is the one nearest to it. */
    private List<Part> partsOf(Path recording) throws IOException {
        Outline outline = Outline.of(recording);
        if (outline.parts().isEmpty())
            throw new BadInputException(recording + ": " + outline.trouble().orElse("it has no decisions"));
        Period all = new Period(
                outline.began(),
                outline.parts().get(outline.parts().size() - 1).period().to());
        WallClock clock = part.clock();
        Period period = part.period(clock.asOf((all.from() + all.to()) / 2 + HALF_A_DAY_MILLIS), text -> {
            Matcher seconds = SECONDS.matcher(text.strip());
            if (!seconds.matches()) return clock.parse(text);
            return clock.parse(clock.iso(all.from() + Math.round(1000 * Double.parseDouble(seconds.group(1)))));
        });
        List<Part> parts = outline.partsDuring(period);
        if (parts.isEmpty())
            throw new BadInputException(recording + " has nothing of that time: it runs from " + clock.readable(all));
        outline.trouble().ifPresent(trouble -> Streams.warn(recording + " is used only in part: " + trouble));
        return parts;
    }

    private int play(List<Part> parts) throws IOException, InterruptedException {
        for (Part one : parts) {
            try (Replay replay = Replay.open(one.file(), asRecorded.with(pipeline.request()))) {
                ReplayComparison comparison = play(replay, one);
                if (comparison.differs() && !verify) Streams.warn(one.file() + ": " + comparison);
                if (comparison.differs() && verify) {
                    Streams.ERR.println("sinew: " + one.file() + ": " + comparison);
                    return Outcome.FAILED;
                }
                if (verify) Streams.OUT.println(one.file() + ": " + comparison);
            } catch (BadInputException e) {
                throw new BadInputException(one.file() + ": " + e.getMessage(), e);
            }
        }
        return Outcome.DONE;
    }

    /** All that came before the part is played too, so that its decisions are those of a whole replay. */
    private ReplayComparison play(Replay replay, Part wanted) throws IOException, InterruptedException {
        ReplayComparison comparison = new ReplayComparison();
        // A replay as recorded is taken for what happened, so it must say if it is not.
        boolean compares = verify || pipeline.request().equals(PipelineRequest.NONE);
        long skipped = 0;
        boolean whole = wanted.period().equals(Period.ALWAYS);
        Optional<Entry> next = replay.next();
        for (; next.isPresent(); next = replay.next()) {
            if (whole && next.get() instanceof Snapshot) print(replay);
            if (!(next.get() instanceof DecisionRow row)) continue;
            if (replay.isPast(wanted)) break;
            if (!replay.isIn(wanted)) continue;
            print(replay);
            if (!replay.playing()) skipped++;
            else if (compares && !comparison.differs()) comparison.compare(row, replay);
            if (verify && comparison.differs()) return comparison;
        }
        if (!replay.begun()) throw new BadInputException("it ends before its pipeline, so there is nothing to run");
        if (next.isEmpty() && !replay.finished())
            Streams.warn(wanted.file() + " was not finished, and was read up to its last whole chunk");
        if (skipped > 0) Streams.warn(skipped + " decisions were left out, since the recorder lost data before them");
        return comparison;
    }

    private void print(Replay replay) {
        if (verify) return;
        if (!header.equals(DecisionCsv.header(replay.limb()))) {
            header = DecisionCsv.header(replay.limb());
            Streams.OUT.print(header + "\n");
        }
        for (Step step : replay.steps())
            Streams.OUT.print(DecisionCsv.row(step.decision(), step.movement(), step.joints()) + "\n");
    }
}
