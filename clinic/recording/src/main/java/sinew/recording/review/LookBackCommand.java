package sinew.recording.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarStore;
import sinew.core.plugin.Catalog;
import sinew.core.store.Home;

/** The other end of a {@link LookBackProcess}. It ends with its input, and so with the session. */
@Component(service = Command.class, property = Command.NAME + LookBackCommand.NAME)
@CommandLine.Command(
        name = LookBackCommand.NAME,
        hidden = true,
        description = "Read a patient's recordings for a live session, which starts this itself.")
public final class LookBackCommand implements Command {
    static final String NAME = "look-back";

    private final Catalog catalog;
    private final Bundles bundles;
    private final Home home;

    @Parameters(index = "0", paramLabel = "FOLDER", description = "The recordings.")
    private Path recordings = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "Where models are handed over.")
    private Path modelFile = Path.of("");

    @Activate
    public LookBackCommand(@Reference Catalog catalog, @Reference Bundles bundles, @Reference Home home) {
        this.catalog = catalog;
        this.bundles = bundles;
        this.home = home;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Answers answers = new Answers(recordings, modelFile, catalog, bundles, new JarStore(home.jars()));
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            try {
                Exchange exchange = Exchange.read(line);
                Streams.OUT.println(Outcome.DONE + " " + answers.answer(exchange.question(), exchange.inForce()));
            } catch (IOException | RuntimeException e) {
                Outcome outcome = Outcome.of(e);
                Streams.OUT.println(outcome.status() + " " + outcome.message().replaceAll("\\R", " "));
            }
            Streams.OUT.flush();
        }
        return Outcome.DONE;
    }
}
