package sinew.learner.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * What a child answers. A read from a pipe can be neither interrupted nor timed, so a thread of its own reads, and the
 * caller waits for that. Replies are counted, so one that nobody waited for is never taken for the next.
 */
final class Replies {
    /** The bytes {@code \0SINEW1\0}. Whatever the interpreter prints before them is skipped. */
    private static final long GREETING = 0x0053_494E_4557_3100L;

    private static final int ERROR = 'E';

    private final Process process;
    private final String name;
    private final AtomicLong received = new AtomicLong();
    private volatile ByteBuffer latest = ByteBuffer.allocate(0);
    private volatile boolean failed;
    private volatile boolean over;
    private volatile @Nullable Thread waiter;

    private Replies(Process process, String name) {
        this.process = process;
        this.name = name;
    }

    static Replies from(Process process, String name) {
        Replies replies = new Replies(process, name);
        Thread reader = new Thread(replies::read, "sinew-python-" + process.pid());
        reader.setDaemon(true);
        reader.start();
        return replies;
    }

    private void read() {
        try (DataInputStream in = new DataInputStream(process.getInputStream())) {
            long seen = 0;
            while (seen != GREETING) seen = (seen << Byte.SIZE) | in.readUnsignedByte();
            while (true) {
                failed = in.readUnsignedByte() == ERROR;
                int length = in.readInt();
                if (latest.capacity() != length) latest = ByteBuffer.allocate(length);
                in.readFully(latest.array());
                received.incrementAndGet();
                LockSupport.unpark(waiter);
            }
        } catch (IOException processEnded) {
            over = true;
            LockSupport.unpark(waiter);
        }
    }

    /** Lends the reply of that number, counted from 1, which must be the last that was asked for. It does not allocate. */
    ByteBuffer await(long number, Duration limit) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        waiter = Thread.currentThread();
        try {
            while (!over && received.get() < number) {
                if (Thread.interrupted()) throw new InterruptedException();
                long left = deadline - System.nanoTime();
                if (left <= 0) throw new IOException(name + " did not answer within " + limit.toSeconds() + " s");
                LockSupport.parkNanos(left);
            }
        } finally {
            waiter = null;
        }
        if (received.get() < number) throw ended();
        if (failed) throw new IOException(new String(latest.array(), UTF_8));
        return latest;
    }

    /** What to throw once the pipe has closed. */
    IOException ended() throws InterruptedException {
        boolean known = process.waitFor(20, TimeUnit.MILLISECONDS);
        return new IOException(name + " has ended" + (known ? " with status " + process.exitValue() : ""));
    }
}
