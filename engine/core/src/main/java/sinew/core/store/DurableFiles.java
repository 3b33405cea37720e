package sinew.core.store;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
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

    /** A failure to write names {@code file}. What {@code content} throws of its own is passed on as it is. */
    public static void replace(Path file, Content content) throws IOException {
        Path target = file.toAbsolutePath();
        Path partial;
        try {
            partial = Files.createTempFile(target.resolveSibling(""), ".sinew-", ".part");
        } catch (IOException e) {
            throw about(file, e);
        }
        try {
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(new NamedOutput(channel, file), 1 << 16);
                content.writeTo(out);
                out.flush();
                try {
                    channel.force(true);
                } catch (IOException e) {
                    throw about(file, e);
                }
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** The same failure, told of the file that the user knows. The system names a temporary one, or none. */
    public static IOException about(Path file, IOException failure) {
        if (failure instanceof ClosedByInterruptException) return failure;
        String name = file.toString();
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        IOException renamed = failure instanceof AccessDeniedException
                ? new AccessDeniedException(name)
                : failure instanceof NoSuchFileException
                        ? new NoSuchFileException(name)
                        : new FileSystemException(name, null, reason);
        renamed.initCause(failure);
        return renamed;
    }

    private static final class NamedOutput extends FilterOutputStream {
        private final Path file;

        NamedOutput(FileChannel channel, Path file) {
            super(Channels.newOutputStream(channel));
            this.file = file;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw about(file, e);
            }
        }
    }

    /** Waits until no other process holds this file, and holds it until the channel is closed. */
    public static FileChannel lock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(privateFile(file), StandardOpenOption.WRITE);
        try {
            channel.lock();
            return channel;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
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
