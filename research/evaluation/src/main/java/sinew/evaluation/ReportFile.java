package sinew.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import sinew.api.BadInputException;
import sinew.core.store.DurableFiles;
import sinew.report.Report;

/** A place for a report, checked before the work that fills it. The report appears there whole or not at all. */
public final class ReportFile {
    private final Path file;

    private ReportFile(Path file) {
        this.file = file;
    }

    /**
     * Refuses a file that cannot be written, or that holds anything but an earlier page.
     *
     * @param inputs the files that the work reads
     */
    public static ReportFile claim(Path file, Collection<Path> inputs) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.exists(target)) {
            if (!Files.isRegularFile(target)) throw refusal(file, "it is a folder or a device; name a file");
            for (Path input : inputs) {
                if (Files.exists(input) && Files.isSameFile(input, target)) {
                    throw refusal(file, "it is one of the input files; choose another name");
                }
            }
            if (Files.size(target) > 0
                    && !target.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
                throw refusal(file, "it exists and is no HTML file; choose a name that ends in .html");
            }
            if (!Files.isWritable(target)) throw refusal(file, "it is read-only");
        }
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) throw refusal(file, "there is no folder " + folder);
        try {
            Files.delete(Files.createTempFile(folder, ".sinew-", ".part"));
        } catch (IOException e) {
            throw refusal(file, "no file can be made in " + folder);
        }
        return new ReportFile(target);
    }

    private static BadInputException refusal(Path file, String why) {
        return new BadInputException("cannot write the report " + file + ": " + why);
    }

    public void write(Report report) throws IOException {
        byte[] page = report.html().getBytes(UTF_8);
        DurableFiles.replace(file, out -> out.write(page));
    }
}
