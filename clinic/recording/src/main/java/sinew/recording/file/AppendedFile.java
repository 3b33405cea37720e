package sinew.recording.file;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import sinew.api.BadInputException;

/** A new file for its owner alone. A write that fails is taken back, so that a full disk leaves whole chunks. */
public final class AppendedFile extends OutputStream {
    /** Unlike a channel, this stream is not closed by an interrupt. */
    private final FileOutputStream out;

    private long size;

    private AppendedFile(Path file) throws IOException {
        out = new FileOutputStream(file.toFile(), true);
    }

    public static AppendedFile create(Path file) throws IOException {
        try {
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else {
                Files.createFile(file);
            }
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(file + " exists, and a recording overwrites nothing: choose another name", e);
        } catch (NoSuchFileException e) {
            throw new BadInputException("there is no folder " + file.getParent(), e);
        }
        return new AppendedFile(file);
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        try {
            out.write(bytes, from, count);
            size += count;
        } catch (IOException e) {
            try {
                out.getChannel().truncate(size);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    /** Waits until the disk has it all. */
    @Override
    public void close() throws IOException {
        try (out) {
            if (out.getFD().valid()) out.getFD().sync();
        }
    }
}
