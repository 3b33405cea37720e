package sinew.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.cli.Streams;
import sinew.evaluation.ReportFile;
import sinew.report.Report;

/** Where a study's result goes, as a picocli mixin. */
public final class ReportOptions {
    /** Writes the report, and prints its findings or its JSON. */
    @FunctionalInterface
    public interface Destination {
        void publish(Report report) throws IOException;
    }

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write the report to this file.")
    private @Nullable Path file;

    @Option(names = "--json", description = "Print the report's numbers as JSON.")
    private boolean json;

    public boolean given() {
        return file != null || json;
    }

    /** Checks that the report can be written, and is none of these input files. Call it before the long work. */
    public Destination claim(Collection<Path> inputs) throws IOException {
        if (file == null) {
            if (!json) throw new BadInputException("give --report FILE.html, or --json for the numbers alone");
            return this::print;
        }
        ReportFile claimed = ReportFile.claim(file, inputs);
        return report -> {
            claimed.write(report);
            print(report);
            Streams.note("the report is in " + file);
        };
    }

    private void print(Report report) {
        if (json) Streams.printJson(report.json());
        else report.findings().forEach(Streams.OUT::println);
    }
}
