package sinew.shell.commands;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sinew.api.BadInputException;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Changes;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.CuedRound;
import sinew.core.session.GestureRecorder;
import sinew.core.session.Session;
import sinew.dataset.DataOptions;
import sinew.dataset.Datasets;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

@Command(
        name = "calibrate",
        description = "Record a gesture, a cued round of them, or take them from files, and update the model.",
        customSynopsis = {
            "calibrate LABEL [SECONDS]",
            "       calibrate --labels LIST [--repetitions N] [--seconds S] [--rest S] [--positions LIST]",
            "       calibrate --from PATTERN [data options]"
        })
final class CalibrateCommand implements ShellCommand {
    private final Datasets datasets;

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "LABEL",
            description =
                    "The gesture that is being held now. A long rest, spent moving about, teaches what to ignore.")
    private @Nullable String label;

    @Parameters(index = "1", arity = "0..1", paramLabel = "SECONDS", description = "How long to record (default 3).")
    private @Nullable Double length;

    @Option(names = "--from", paramLabel = "PATTERN", description = "Take the repetitions from files.")
    private @Nullable String from;

    @Option(names = "--seconds", paramLabel = "S", description = "In a round, the length of each gesture (default 3).")
    private double seconds = GestureRecorder.USUAL_SECONDS;

    @Option(names = "--rest", paramLabel = "S", description = "In a round, the rest before each gesture (default 2).")
    private double rest = CuedRound.USUAL_REST_SECONDS;

    @Option(
            names = "--positions",
            paramLabel = "LIST",
            description = "Make the round in each of these positions of the arm, such as down,forward,up.")
    private @Nullable String positions;

    @Mixin
    private DataOptions data = new DataOptions();

    CalibrateCommand(Datasets datasets) {
        this.datasets = datasets;
    }

    @Override
    public void run(Invocation call) throws InterruptedException {
        try {
            calibrate(call);
        } catch (BadInputException | PluginFailure refused) {
            CalibrationCommands.promptToRelax(call);
            throw refused;
        }
    }

    private void calibrate(Invocation call) throws InterruptedException {
        if (from == null && data.dataset().isPresent()) from = "";
        // A round borrows two of the data options, and reads them as they were typed.
        String labels = spec.findOption("--labels").getValue();
        if (positions != null && (labels == null || from != null))
            throw new BadInputException("--positions belongs to a round: give --labels LIST, and no --from");
        if (label != null && from == null && labels == null) {
            single(call, label);
        } else if (label == null && from != null) {
            List<List<Repetition>> sessions = new CalibrationFiles(datasets, call).load(from, data);
            String source = from.isEmpty() ? "--dataset " + data.dataset().orElse("") : "--from " + from;
            call.session().apply(Changes.calibrate("calibrate " + source, sessions));
        } else if (label == null && labels != null) {
            round(
                    call,
                    labels,
                    Objects.requireNonNullElse(spec.findOption("--repetitions").getValue(), "1"));
        } else {
            throw new BadInputException(
                    "give one of a LABEL, --labels LIST or --from PATTERN; 'help calibrate' says more");
        }
        if (from == null) {
            call.session()
                    .status()
                    .badChannels()
                    .forEach(bad -> call.err()
                            .println("channel " + bad.number() + " is " + bad.condition()
                                    + ": once it works, forget this recording and repeat it"));
        }
        call.out().println("calibrated: " + CalibrationCommands.summary(call.session()));
    }

    /** The new model is in force before the wait for the wearer to relax begins, since the old may not know the gesture. */
    private void single(Invocation call, String gesture) throws InterruptedException {
        Session session = call.session();
        session.recorder().whileStill(() -> {
            Repetition repetition = session.recorder().record(gesture, Objects.requireNonNullElse(length, seconds));
            if (!session.configuration().adjustments().isRest(gesture))
                call.err().println("relax");
            return session.apply(Changes.calibrate("calibrate " + gesture, List.of(List.of(repetition))));
        });
    }

    private void round(Invocation call, String labels, String repetitions) throws InterruptedException {
        if (!repetitions.matches("\\d{1,6}")) {
            throw new BadInputException("in a round, --repetitions is how many, not '" + repetitions + "'");
        }
        CuedRound round = new CuedRound(
                List.of(labels.strip().split("\\s*,\\s*", -1)),
                Integer.parseInt(repetitions),
                seconds,
                rest,
                positions == null ? List.of() : List.of(positions.strip().split("\\s*,\\s*", -1)));
        round.run(call.session(), prompt -> prompt.text(round.repetitions()).ifPresent(call.err()::println));
    }
}
