package sinew.study.tac;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sinew.api.BadInputException;
import sinew.cli.Outcome;
import sinew.cli.PipelineOptions;
import sinew.cli.Streams;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarStore;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Catalog;
import sinew.core.session.Notices;
import sinew.core.session.Services;
import sinew.core.store.JsonForms;
import sinew.core.thread.Threads;
import sinew.evaluation.work.Workers;
import sinew.report.chart.Json;
import sinew.study.ReportOptions;
import sinew.study.Study;

/** The protocol of Egle et al., with simulated wearers in place of people. */
@Component(service = Study.class, property = Study.NAME + "tac")
@Command(name = "tac", sortOptions = false, description = "Direct against stepwise control, on the simulated arm.")
public final class TacStudy implements Study {
    private final Catalog catalog;
    private final Bundles bundles;

    @Spec
    private CommandSpec self;

    @Option(names = "--wearers", paramLabel = "N", description = "How many simulated wearers (default 6).")
    private int wearers = 6;

    @Option(names = "--rounds", paramLabel = "N", description = "Rounds, with a model update between them (default 3).")
    private int rounds = 3;

    @Option(names = "--trials", paramLabel = "N", description = "Targets in a round (default 21).")
    private int trials = 21;

    @Option(names = "--seed", paramLabel = "N", description = "The first wearer's seed (default 1).")
    private int seed = 1;

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Activate
    public TacStudy(@Reference Catalog catalog, @Reference Bundles bundles) {
        this.catalog = catalog;
        this.bundles = bundles;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Design design = new Design(
                within("--wearers", wearers, 1, 100),
                within("--rounds", rounds, 1, Design.MOST_ROUNDS),
                within("--trials", trials, 1, 1000),
                within("--seed", seed, 0, 1_000_000),
                pipeline.request());
        for (String option : List.of(PipelineRequest.METHOD, "controller")) {
            if (design.overrides().options().containsKey(option)) {
                throw new BadInputException("this study compares direct with stepwise, so it takes no --" + option);
            }
        }
        ReportOptions.Destination destination = report.claim(List.of());
        List<Participant.Outcome> outcomes = run(design);
        destination.publish(new TacWriteup(design, outcomes).write(provenance(outcomes)));
        return Outcome.DONE;
    }

    private List<Participant.Outcome> run(Design design) throws IOException, InterruptedException {
        // A session keeps its jars for undo, which a study must not leave in the user's home.
        Path jars = Files.createTempDirectory("sinew-tac");
        // A session at full speed spends much of its time handing over between threads.
        int threads = 2 * Runtime.getRuntime().availableProcessors();
        try (Workers workers = new Workers(threads, TacStudy::show)) {
            return workers.map("simulated sessions", design.participants(), one -> one.take(services(jars)));
        } finally {
            try (Stream<Path> files = Files.walk(jars)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.delete(file);
            }
        }
    }

    private static void show(String title, int done, int total) {
        Streams.note(title + ": " + done + " of " + total);
    }

    private Services services(Path jars) {
        Notices notices = new Notices();
        notices.watch(Streams::warn);
        return new Services(
                catalog,
                bundles,
                new JarStore(jars),
                new Threads(),
                Services.USUAL_FIT_LIMIT,
                Services.USUAL_RECENT_SESSIONS,
                notices);
    }

    private JsonObject provenance(List<Participant.Outcome> outcomes) {
        JsonObject json = new JsonObject();
        json.addProperty(
                "sinew", FrameworkUtil.getBundle(TacStudy.class).getVersion().toString());
        json.addProperty("java", Runtime.version().toString());
        json.add(
                "arguments",
                Json.texts(self.root().commandLine().getParseResult().originalArgs()));
        json.addProperty("seed", seed);
        json.addProperty("device", "simulated");
        json.addProperty("channels", Design.CHANNELS);
        json.addProperty("rate", Design.RATE);
        for (Participant.Outcome outcome : outcomes) {
            json.add(
                    outcome.participant().condition().method(),
                    JsonForms.of(outcome.configuration().pipeline().toOptions()));
        }
        return json;
    }

    private static int within(String option, int value, int least, int most) {
        if (value >= least && value <= most) return value;
        throw new BadInputException(option + " must be from " + least + " to " + most + ", not " + value);
    }
}
