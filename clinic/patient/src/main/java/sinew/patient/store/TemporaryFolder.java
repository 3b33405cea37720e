package sinew.patient.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A hidden folder, for its owner only, that goes with all that is in it. It is locked while in use, so one that a kill
 * has left behind can be told from one at work.
 */
public final class TemporaryFolder implements Closeable {
    public static final String PREFIX = ".sinew-";
    private static final String LOCK = ".lock";
    private static final String POINTER = ".elsewhere";

    /** By name. A look at a lock of this process's own would release it. */
    private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    private TemporaryFolder(Path path) throws IOException {
        this.path = path;
        lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    public static TemporaryFolder in(Path folder) throws IOException {
        Path path = Files.createTempDirectory(folder, PREFIX);
        IN_USE.add(path.getFileName());
        TemporaryFolder made = new TemporaryFolder(path);
        try {
            made.lock.lock();
        } catch (IOException e) {
            // Some network drives have no locks. A sweep gets none there either, and leaves the folder alone.
            if (Thread.currentThread().isInterrupted()) throw e;
        }
        return made;
    }

    public Path path() {
        return path;
    }

    /** Until the result is closed, a sweep of that other folder finds this one too. */
    public Closeable noteIn(Path other) throws IOException {
        TemporaryFolder note = null;
        try {
            note = in(other);
            Files.writeString(note.path.resolve(POINTER), path.toAbsolutePath().toString());
        } catch (IOException e) {
            // A full or read-only home is a reason to export, and must not prevent it.
        }
        return note == null ? () -> {} : note;
    }

    /** Removes those in that folder whose process has died. What cannot be removed now waits for the next sweep. */
    public static void sweep(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, PREFIX + "*")) {
            entries.forEach(TemporaryFolder::removeIfAbandoned);
        } catch (IOException noFolder) {
            // Then there is nothing to sweep.
        }
    }

    /** Returns true if it is gone. */
    private static boolean removeIfAbandoned(Path path) {
        boolean ours = String.valueOf(path.getFileName()).matches("\\.sinew-\\d+");
        if (!ours || IN_USE.contains(path.getFileName())) return false;
        try {
            if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) return Files.isDirectory(path.resolveSibling(""));
            // One that is still empty may be about to be locked.
            if (contents(path).isEmpty()) return false;
            TemporaryFolder found = new TemporaryFolder(path);
            try (FileChannel lock = found.lock) {
                if (lock.tryLock() == null) return false;
                Path pointer = path.resolve(POINTER);
                // A drive that is unplugged now may be back for a later sweep.
                if (Files.exists(pointer) && Files.size(pointer) > 0) {
                    Path other = Path.of(Files.readString(pointer));
                    if (!removeIfAbandoned(other) && !contents(other).isEmpty()) return false;
                }
                found.close();
                return true;
            }
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            return false;
        }
    }

    /** All but the lock, with each folder after what is in it. */
    private static List<Path> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> !file.equals(folder) && !file.equals(folder.resolve(LOCK)))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            for (Path file : contents(path)) Files.delete(file);
        } finally {
            IN_USE.remove(path.getFileName());
        }
        Files.delete(path.resolve(LOCK));
        Files.delete(path);
    }
}
