package sinew.shell.commands;

import com.google.gson.JsonObject;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.cli.ControlCharacters;
import sinew.core.configuration.Revision;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;
import sinew.core.store.JsonForms;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

/** The commands that look and go back. */
final class HistoryCommands {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private HistoryCommands() {}

    private static String summary(Revision revision) {
        PipelineSpec pipeline = revision.configuration().pipeline();
        return revision.description() + " (" + Spec.join(pipeline.features()) + ", "
                + pipeline.learner().id() + ", "
                + revision.configuration().calibration().kept().count() + " repetitions)";
    }

    @Command(name = "undo", description = "Take back the last change, or return to the last pipeline that worked.")
    static final class Undo implements ShellCommand {
        @Override
        public void run(Invocation call) throws InterruptedException {
            call.out().println(summary(call.session().undo()));
        }
    }

    @Command(name = "revert", description = "Return to the state after any change in the history.")
    static final class Revert implements ShellCommand {
        @Parameters(paramLabel = "N", description = "The change's number.")
        private int number;

        @Override
        public void run(Invocation call) throws InterruptedException {
            call.out().println(summary(call.session().revert(number)));
        }
    }

    @Command(name = "history", description = "List the changes.")
    static final class History implements ShellCommand {
        @Option(names = "--json", description = "Print one line of JSON.")
        private boolean json;

        @Override
        public void run(Invocation call) {
            if (json) {
                call.printJson(JsonForms.array(call.session().history(), History::json));
                return;
            }
            for (Revision revision : call.session().history()) {
                call.out()
                        .printf(
                                Locale.ROOT,
                                "%-4d %s  %s\n",
                                revision.number(),
                                TIME.format(revision.time()),
                                ControlCharacters.spell(summary(revision)));
            }
        }

        private static JsonObject json(Revision revision) {
            JsonObject json = new JsonObject();
            json.addProperty("number", revision.number());
            json.addProperty("time", revision.time().toString());
            json.addProperty("change", revision.description());
            json.add(
                    "pipeline", JsonForms.of(revision.configuration().pipeline().toOptions()));
            json.add(
                    "labels",
                    JsonForms.of(revision.configuration().calibration().labels()));
            return json;
        }
    }
}
