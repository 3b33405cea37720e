package sinew.shell.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.cli.ControlCharacters;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.CalibrationSet.Kept;
import sinew.core.calibration.CalibrationSet.Wearing;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.session.Session;
import sinew.core.store.ModelFile;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

/** The commands beside {@code calibrate} that deal with what has been learnt. */
final class CalibrationCommands {
    private CalibrationCommands() {}

    /** What is kept, and the state that it leaves the session in. */
    static String summary(Session session) {
        CalibrationSet calibration = session.configuration().calibration();
        long count = calibration.kept().count();
        String labels = count == 0 ? "" : " of " + ControlCharacters.spell(String.join(", ", calibration.labels()));
        return Numbers.count(count, "repetition") + labels + "; " + StatusCommand.state(session.status());
    }

    /** Tells a wearer who may still be holding a gesture that the hand is waiting for them. */
    static void promptToRelax(Invocation call) {
        if (call.session().status().still().startsWith("relax")) call.err().println("relax");
    }

    @Command(name = "calibrations", description = "List the kept repetitions.")
    static final class Calibrations implements ShellCommand {
        @Option(names = "--json", description = "Print one line of JSON.")
        private boolean json;

        @Override
        public void run(Invocation call) {
            Configuration configuration = call.session().configuration();
            JsonArray all = new JsonArray();
            if (!json) call.out().println("ID    SESSION  SECONDS  LABEL         FROM");
            for (Wearing wearing : configuration.calibration().wearings()) {
                for (Kept kept : wearing.kept()) {
                    Repetition repetition = kept.repetition();
                    double seconds =
                            repetition.length() / configuration.signal().rate();
                    all.add(json(kept, wearing.number(), seconds));
                    if (json) continue;
                    call.out()
                            .printf(
                                    Locale.ROOT,
                                    "%-5d %-8d %-8.2f %-13s %s\n",
                                    kept.id(),
                                    wearing.number(),
                                    seconds,
                                    ControlCharacters.spell(repetition.label()),
                                    ControlCharacters.spell(repetition.origin()));
                }
            }
            if (json) call.printJson(all);
        }

        private static JsonObject json(Kept kept, int session, double seconds) {
            JsonObject json = new JsonObject();
            json.addProperty("id", kept.id());
            json.addProperty("session", session);
            json.addProperty("label", kept.repetition().label());
            json.addProperty("seconds", seconds);
            json.addProperty("from", kept.repetition().origin());
            return json;
        }
    }

    @Command(name = "forget", description = "Drop one repetition, or all of a label, and refit.")
    static final class Forget implements ShellCommand {
        @Parameters(paramLabel = "ID|LABEL", description = "A label comes first; '#7' is always the id 7.")
        private String which = "";

        @Override
        public void run(Invocation call) throws InterruptedException {
            call.session().apply(Changes.forget(which));
            call.out().println("forgot " + which + ": " + summary(call.session()));
        }
    }

    @Command(name = "don", description = "Start a new session: the electrodes were put on again.")
    static final class Don implements ShellCommand {
        @Parameters(
                arity = "0..1",
                paramLabel = "LABEL",
                description = "A gesture, held now for 3 s, from which the model is realigned.")
        private @Nullable String label;

        @Override
        public void run(Invocation call) throws InterruptedException {
            if (label == null) {
                call.session().don();
            } else {
                try {
                    call.out().println("realigned: " + call.session().don(label).describe());
                } finally {
                    promptToRelax(call);
                }
            }
            call.out()
                    .println("session "
                            + call.session()
                                    .configuration()
                                    .calibration()
                                    .present()
                                    .number() + ": " + summary(call.session()));
        }
    }

    @Command(
            name = "adapt",
            description = "Let a learner that adapts do so, freeze it, or reset it to the calibration.")
    static final class Adapt implements ShellCommand {
        @Parameters(paramLabel = "on|off|reset")
        private String mode = "";

        @Override
        public void run(Invocation call) throws InterruptedException {
            if (!mode.matches("on|off|reset"))
                throw new BadInputException("adapt takes on, off or reset, not '" + mode + "'");
            call.session().apply(mode.equals("reset") ? Changes.resetAdaptation() : Changes.adapt(mode.equals("on")));
            boolean adaptive = call.session().status().drift().isPresent();
            call.out()
                    .println("in force: adapt " + mode + (adaptive ? "" : ", though the model in use does not adapt"));
        }
    }

    @Command(name = "save", description = "Save the model, with its pipeline and raw calibration.")
    static final class Save implements ShellCommand {
        @Parameters(paramLabel = "FILE")
        private String file = "";

        @Override
        public void run(Invocation call) throws IOException, InterruptedException {
            ModelFile.save(call.session().model(), call.path(file));
            call.out().println("saved " + call.path(file));
        }
    }
}
