package sinew.core.swap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/**
 * Owns whatever makes changes, and lends it to one thread at a time. The loop and the framework's threads never ask.
 *
 * @param <G> what it guards
 */
final class ChangeLock<G> {
    private final OwnedLock lock = new OwnedLock();
    private final G guarded;
    private volatile boolean closed;

    @FunctionalInterface
    interface Work<G, T> {
        T run(G guarded) throws IOException, InterruptedException;
    }

    @FunctionalInterface
    interface Action<G> {
        void run(G guarded) throws InterruptedException;
    }

    ChangeLock(G guarded) {
        this.guarded = guarded;
    }

    /** Like {@link #call}, with no result. */
    void run(Action<G> action) throws InterruptedException {
        call(lent -> {
            action.run(lent);
            return this;
        });
    }

    <T> T call(Work<G, T> work) throws InterruptedException {
        lock.lockInterruptibly();
        try {
            if (closed) throw new CancellationException("the session has ended");
            return work.run(guarded);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            lock.unlock();
        }
    }

    /** Cancels a change that is under way, refuses later ones, and then winds up. */
    void close(Consumer<G> windUp) {
        closed = true;
        lock.interruptOwner();
        lock.lock();
        try {
            windUp.accept(guarded);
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
