package sinew.evaluation.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import sinew.api.BadInputException;

/** A text file that appears whole or not at all, and replaces only an earlier one of its kind. */
final class DraftFile implements Closeable {
    private final Path target;
    private final Path draft;
    private final Writer writer;

    /** Starts a file, where any that is there already must begin with that text. */
    DraftFile(Path file, String beginning) throws IOException {
        target = file.toAbsolutePath();
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(file)) throw new BadInputException(file + " is a folder: name a file");
        if (!Files.isDirectory(folder)) throw new BadInputException("there is no folder " + folder);
        if (Files.exists(file) && !(Files.isRegularFile(file) && isEmptyOrBegins(file, beginning))) {
            throw new BadInputException(
                    file + " exists and holds something else, so it is left alone: choose another name");
        }
        draft = folder.resolve(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        writer = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW);
    }

    private static boolean isEmptyOrBegins(Path file, String beginning) throws IOException {
        byte[] wanted = beginning.getBytes(UTF_8);
        try (var in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(wanted.length);
            return head.length == 0 || Arrays.equals(head, wanted);
        }
    }

    Writer writer() {
        return writer;
    }

    void publish() throws IOException {
        writer.close();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            writer.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
