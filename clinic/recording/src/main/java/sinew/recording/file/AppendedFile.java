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
    private FileOutputStream out;

    private Path path;
    private long size;

    private AppendedFile(Path file) throws IOException {
        path = file;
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

    public long size() {
        return size;
    }

    /** Gives the file another name. It is closed meanwhile, which Windows needs. */
    public synchronized void moveTo(Path name) throws IOException {
        out.close();
        path = Files.move(path, name);
        out = new FileOutputStream(path.toFile(), true);
    }

    /** Waits until the disk has all that has been written. Any thread may call it, and writing goes on meanwhile. */
    public synchronized void sync() throws IOException {
        if (out.getFD().valid()) out.getFD().sync();
    }

    @Override
    public synchronized void close() throws IOException {
        try {
            sync();
        } finally {
            out.close();
        }
    }
}
