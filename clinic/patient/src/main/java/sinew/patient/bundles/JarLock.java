package sinew.patient.bundles;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import sinew.api.BadInputException;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;

/** A jar is stored before the patient who needs it is. This lock keeps it from being removed in between. */
final class JarLock {
    private JarLock() {}

    /** Waits for a removal that is under way. Any number of processes may hold this at once. */
    static Closeable forAdding(Home home) throws IOException {
        FileChannel channel = open(home);
        channel.lock(0, Long.MAX_VALUE, true);
        return channel;
    }

    static Closeable forRemoving(Home home) throws IOException {
        FileChannel channel = open(home);
        if (channel.tryLock() != null) return channel;
        channel.close();
        throw new BadInputException("another command is changing a patient: try again when it has ended");
    }

    private static FileChannel open(Home home) throws IOException {
        return FileChannel.open(
                DurableFiles.privateFile(DurableFiles.privateFolder(home.run()).resolve("jars.lock")),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE);
    }
}
