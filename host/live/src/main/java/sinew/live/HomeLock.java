package sinew.live;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.StandardOpenOption;
import sinew.api.BadInputException;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;

/** One session to a home. The system holds the lock, so a kill releases it. */
public final class HomeLock implements AutoCloseable {
    /** A shell holds the lock for a moment to see whether it is taken, and a session that has quit takes one to end. */
    private static final int ATTEMPTS = 20;

    private static final int RETRY_MILLIS = 50;

    private final FileChannel channel;

    private HomeLock(FileChannel channel) {
        this.channel = channel;
    }

    /**
     * Takes the lock.
     *
     * @throws BadInputException if a session is running
     * @throws IOException if the home cannot be written
     */
    public static HomeLock take(Home home) throws IOException, InterruptedException {
        FileChannel channel = FileChannel.open(
                DurableFiles.privateFile(DurableFiles.privateFolder(home.run()).resolve("lock")),
                StandardOpenOption.WRITE);
        try {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                if (channel.tryLock() != null) return new HomeLock(channel);
                Thread.sleep(RETRY_MILLIS);
            }
        } catch (OverlappingFileLockException e) {
            throw new IllegalStateException("this process holds the lock already", e);
        }
        channel.close();
        throw new BadInputException("a session is already running in " + home.folder()
                + ": attach with 'sinew shell', end it with 'sinew shell quit', or use another SINEW_HOME");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
