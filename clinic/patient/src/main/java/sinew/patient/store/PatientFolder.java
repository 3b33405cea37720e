package sinew.patient.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.core.store.DurableFiles;

/** Where one patient's files are. */
public record PatientFolder(String id, Path path) {
    public static final String DATABASE = "patient.db";
    public static final String RECORDINGS = "recordings";

    public PatientStore store() {
        return new PatientStore(path.resolve(DATABASE));
    }

    public Path recordings() {
        return path.resolve(RECORDINGS);
    }

    /** The files in the folder of recordings and below it, by name. */
    public List<Path> recordingFiles() throws IOException {
        if (!Files.isDirectory(recordings())) return List.of();
        try (Stream<Path> files = Files.walk(recordings())) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Keeps every other writer out until it is closed. The system holds the lock, so a kill releases it. */
    public Closeable lock() throws IOException {
        FileChannel channel =
                FileChannel.open(DurableFiles.privateFile(path.resolve("lock")), StandardOpenOption.WRITE);
        if (channel.tryLock() != null) return channel;
        channel.close();
        throw new BadInputException("the patient " + id + " is in use by a running session or command:"
                + " make the change in 'sinew shell', or end the session with 'sinew shell quit'");
    }
}
