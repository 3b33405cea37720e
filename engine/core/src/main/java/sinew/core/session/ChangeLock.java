package sinew.core.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one change at a time be under way. The loop and the framework's threads never take it. */
final class ChangeLock {
    private final OwnedLock lock = new OwnedLock();
    private volatile boolean closed;

    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException, InterruptedException;
    }

    @FunctionalInterface
    interface Chore {
        void run() throws InterruptedException;
    }

    /** Like {@link #holding}, with no result. */
    void run(Chore chore) throws InterruptedException {
        holding(() -> {
            chore.run();
            return this;
        });
    }

    <T> T holding(Work<T> work) throws InterruptedException {
        lock.lockInterruptibly();
        try {
            if (closed) throw new CancellationException("the session has ended");
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            lock.unlock();
        }
    }

    /** Cancels a change that is under way, refuses later ones, and then winds up. */
    void close(Runnable windUp) {
        closed = true;
        lock.interruptOwner();
        lock.lock();
        try {
            windUp.run();
        } finally {
            lock.unlock();
        }
    }

    private static final class OwnedLock extends ReentrantLock {
        private static final long serialVersionUID = 1;

        /** Fair, so that a stream of swaps cannot keep a recovery waiting. */
        OwnedLock() {
            super(true);
        }

        void interruptOwner() {
            Thread owner = getOwner();
            if (owner != null && owner != Thread.currentThread()) owner.interrupt();
        }
    }
}
