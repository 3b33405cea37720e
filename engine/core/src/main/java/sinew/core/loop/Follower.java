package sinew.core.loop;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.api.output.Output;
import sinew.core.control.Step;
import sinew.core.plugin.PluginFailure;
import sinew.core.thread.Threads;

/** A thread that hands the log's steps to one listener. If it falls behind, it alone loses steps, and counts them. */
public final class Follower {
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(Output.IDLE_MILLIS);
    private static final long LONGEST_NAP_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int DRAIN_MILLIS = 2000;

    /** How a file or the simulated arm treats a follower that is behind. A real device never waits. */
    public enum Pace {
        LOSSY(Long.MAX_VALUE),
        LOSSLESS(StepLog.CAPACITY / 32),
        /** The next samples wait until this step has been dealt with, so a reaction falls at a fixed sample. */
        IN_STEP(0);

        private final long slack;

        Pace(long slack) {
            this.slack = slack;
        }
    }

    private final String name;
    private final StepLog log;
    private final Pace pace;
    private final Threads threads;
    private final Consumer<String> warnings;
    private final AtomicLong lost = new AtomicLong();
    private volatile @Nullable Thread thread;
    private volatile long next;
    private volatile long settled;
    private volatile long last = Long.MAX_VALUE;
    private volatile @Nullable String trouble;

    /** A follower whose first step will be the one of that number. */
    public Follower(String name, StepLog log, Pace pace, long first, Threads threads, Consumer<String> warnings) {
        this.name = name;
        this.log = log;
        this.pace = pace;
        this.threads = threads;
        this.warnings = warnings;
        next = first;
        settled = first;
    }

    public Follower start(StepListener listener) {
        log.add(this);
        thread = threads.start(name, () -> run(listener));
        return this;
    }

    /** Delivers the steps so far, finishes the listener, and returns the number of the first step that it did not get. */
    public long stop() {
        last = log.count();
        Thread running = thread;
        if (running != null) {
            LockSupport.unpark(running);
            if (!Threads.join(running, DRAIN_MILLIS)) threads.abandon(running, name);
        }
        thread = null;
        log.remove(this);
        return next;
    }

    /** How many steps the listener missed or failed on. */
    public long lost() {
        return lost.get();
    }

    /** Why the latest step was not taken, if it was not. */
    public Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    boolean holdsBack(long steps) {
        return steps - next > pace.slack;
    }

    boolean settled(long steps) {
        return pace == Pace.LOSSY || settled >= steps;
    }

    private void run(StepListener listener) {
        long nap = listener.idlesOnTimer() ? IDLE_NANOS : LONGEST_NAP_NANOS;
        while (next < last && !Thread.currentThread().isInterrupted()) {
            if (next < log.count()) {
                deliver(listener);
            } else {
                attempt(listener::idle);
                settled = next;
                if (next == log.count() && next < last) LockSupport.parkNanos(nap);
            }
        }
        attempt(listener::finish);
    }

    private void deliver(StepListener listener) {
        long index = next;
        Optional<Step> step = log.read(index);
        if (step.isEmpty()) {
            // What is that old is no use to a hand, so it goes on from the present.
            long present = log.count() - 1;
            lost.addAndGet(present - index);
            warnings.accept(name + " is too slow, and loses decisions");
            next = present;
            return;
        }
        if (attempt(() -> listener.accept(step.get()))) {
            trouble = null;
        } else {
            lost.incrementAndGet();
        }
        next = index + 1;
        if (pace != Pace.LOSSY) log.wakeProducer();
    }

    private interface Call {
        void run() throws IOException, InterruptedException;
    }

    private boolean attempt(Call call) {
        try {
            call.run();
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException | Error e) {
            String problem = PluginFailure.describe(e);
            if (!problem.equals(trouble)) warnings.accept(name + ": " + problem);
            trouble = problem;
        }
        return false;
    }
}
