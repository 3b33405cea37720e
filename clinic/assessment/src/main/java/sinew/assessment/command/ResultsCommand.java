package sinew.assessment.command;

import com.google.gson.JsonArray;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sinew.assessment.Assessments;
import sinew.assessment.result.ResultsCsv;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

@Command(name = "results", description = "List the results of tests and forms, or export them.")
final class ResultsCommand implements ShellCommand {
    private final Assessments assessments;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write every score and trial to this file.")
    private @Nullable String csv;

    @Option(names = "--json", description = "Print them all as one line of JSON.")
    private boolean json;

    ResultsCommand(Assessments assessments) {
        this.assessments = assessments;
    }

    @Override
    public void run(Invocation call) throws IOException {
        JsonArray results = assessments.results();
        if (csv != null) ResultsCsv.export(results, call.path(csv));
        if (json) {
            call.printJson(results);
        } else if (csv != null) {
            call.out().println("saved " + call.path(csv));
        } else if (results.isEmpty()) {
            call.out().println("no results yet; 'help assess' lists the tests");
        } else {
            results.forEach(result -> call.out().println(TerminalText.line(result.getAsJsonObject())));
        }
    }
}
