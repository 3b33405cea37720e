package sinew.assessment.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.assessment.Assessments;
import sinew.core.store.DurableFiles;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

@Command(name = "results", description = "List the results of tests and forms, or export them.")
final class ResultsCommand implements ShellCommand {
    private static final String HEADER = "number,time,test,trial";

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
        if (csv != null) export(call.path(csv));
        if (json) {
            call.printJson(results);
        } else if (csv != null) {
            call.out().println("saved " + call.path(csv));
        } else if (results.isEmpty()) {
            call.out().println("no results yet; 'help assess' lists the tests");
        } else {
            TerminalText wording = new TerminalText(assessments);
            results.forEach(result -> call.out().println(wording.line(result.getAsJsonObject())));
        }
    }

    private void export(Path file) throws IOException {
        if (Files.isDirectory(file) || !Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
            throw new BadInputException("cannot write " + file + ": name a file in a folder that exists");
        }
        if (Files.exists(file) && Files.size(file) > 0 && !isExport(file)) {
            throw new BadInputException(file + " exists and is not an export of results: choose another name");
        }
        byte[] content = assessments.csv().getBytes(UTF_8);
        DurableFiles.replace(file, out -> out.write(content));
    }

    private static boolean isExport(Path file) throws IOException {
        try (var in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER.length()), UTF_8).equals(HEADER);
        }
    }
}
