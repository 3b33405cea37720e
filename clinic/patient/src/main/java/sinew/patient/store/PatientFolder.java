package sinew.patient.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(recordings())) addFiles(recordings(), files);
        Collections.sort(files);
        return files;
    }

    /** Unlike a walk, this does not fail when the flight recorder removes a file meanwhile. */
    private static void addFiles(Path folder, List<Path> files) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) addFiles(entry, files);
                else if (Files.isRegularFile(entry) && !entry.toString().endsWith(".part")) files.add(entry);
            }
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
