package sinew.core.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Files that only their owner can read, and that a kill leaves whole or absent. */
public final class DurableFiles {
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private DurableFiles() {}

    public static void replace(Path file, Content content) throws IOException {
        Path target = file.toAbsolutePath();
        Path partial = Files.createTempFile(target.resolveSibling(""), ".sinew-", ".part");
        try {
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Makes an empty file for its owner alone, unless it exists. */
    public static Path privateFile(Path file) throws IOException {
        try {
            return restrict(Files.createFile(file));
        } catch (FileAlreadyExistsException e) {
            return file;
        }
    }

    /** Takes a file or folder away from everybody but its owner, where the file system can. */
    public static Path restrict(Path path) throws IOException {
        if (!POSIX) return path;
        return Files.setPosixFilePermissions(
                path, PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
    }

    /** Makes a folder and any missing parents, for their owner alone where the file system can say so. */
    public static Path privateFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) return folder;
        if (!POSIX) return Files.createDirectories(folder);
        return Files.createDirectories(
                folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
}
