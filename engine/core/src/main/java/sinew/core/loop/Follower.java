package sinew.core.loop;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.api.output.Output;
import sinew.core.control.Step;
import sinew.core.plugin.PluginFailure;
import sinew.core.thread.Scheduler;

/** Hands the log's steps to one listener, on a thread of its own. If it falls behind, it alone loses steps, and counts them. */
public final class Follower {
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(Output.IDLE_MILLIS);

    /** Longer than a usual step, so that it costs nothing while samples come. */
    private static final long LONGEST_NAP_NANOS = TimeUnit.MILLISECONDS.toNanos(80);

    private static final long NOT_IN_A_CALL = Long.MIN_VALUE;
    private static final int DRAIN_MILLIS = 2000;

    /** A listener is slow after so many slow calls in a row. One alone may only have loaded its classes. */
    private static final int SLOW_CALLS = 2;

    /** More steps than pass while a bundle is updated. */
    private static final int LONG_ABSENCE = 4;

    /** What becomes of a follower that is behind. Only a file or the simulated arm ever waits for one. */
    public enum Pace {
        /** It skips to the newest step, and is never given a backlog. */
        NEWEST(Long.MAX_VALUE),
        /** It gets every step that the log still has. */
        LOSSY(Long.MAX_VALUE),
        LOSSLESS(StepLog.CAPACITY / 32),
        /** The next samples wait until this step has been dealt with, so a reaction falls at a fixed sample. */
        IN_STEP(0);

        private final long slack;

        Pace(long slack) {
            this.slack = slack;
        }

        boolean isWaitedFor() {
            return slack < Long.MAX_VALUE;
        }
    }

    private final String name;
    private final StepLog log;
    private final Pace pace;
    private final StepListener listener;
    private final Scheduler scheduler;
    private final Consumer<String> warnings;
    private final AtomicLong lost = new AtomicLong();
    private volatile Scheduler.@Nullable Worker worker;
    private volatile long next;
    private volatile long settled;
    private volatile long last = Long.MAX_VALUE;
    private volatile long callBegan = NOT_IN_A_CALL;
    private volatile @Nullable String trouble;
    private int slowCalls;

    public Follower(
            String name,
            StepLog log,
            Pace pace,
            StepListener listener,
            Scheduler scheduler,
            Consumer<String> warnings) {
        this.name = name;
        this.log = log;
        this.pace = pace;
        this.listener = listener;
        this.scheduler = scheduler;
        this.warnings = warnings;
    }

    /** Follows from the next step on. */
    public Follower start() {
        return startAt(log.count());
    }

    /** Follows from the step of that number on. */
    public Follower startAt(long first) {
        next = first;
        settled = first;
        if (log.count() - first > LONG_ABSENCE) slowCalls = SLOW_CALLS;
        log.add(this);
        worker = scheduler.repeat(name, this::work);
        wake();
        return this;
    }

    /** Delivers the steps so far and finishes the listener. It returns false if the listener had to be abandoned. */
    public boolean stop() {
        return stop(DRAIN_MILLIS);
    }

    /** Likewise, waiting for so long. */
    public boolean stop(long millis) {
        last = log.count();
        Scheduler.Worker running = worker;
        wake();
        boolean ended = running == null || running.join(millis);
        if (running != null && !ended) {
            last = 0;
            running.abandon(name);
        }
        worker = null;
        log.remove(this);
        return ended;
    }

    /** The number of the first step that the listener has not had. */
    public long position() {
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

    /** How long the listener has been in its present call; zero between calls. */
    public Duration inCall() {
        long began = callBegan;
        return began == NOT_IN_A_CALL ? Duration.ZERO : Duration.ofNanos(scheduler.now() - began);
    }

    void wake() {
        Scheduler.Worker running = worker;
        if (running != null) running.wake();
    }

    boolean holdsBack(long steps) {
        return steps - next > pace.slack || listener.reacting();
    }

    boolean settled(long steps) {
        return !pace.isWaitedFor() || (settled >= steps && !listener.reacting());
    }

    private long work() {
        if (next < Math.min(last, log.count())) {
            deliver();
        } else if (next < last) {
            attempt(listener::idle);
            settled = next;
        }
        if (next >= last || Thread.currentThread().isInterrupted()) {
            attempt(listener::finish);
            return Scheduler.Task.DONE;
        }
        if (settled < log.count()) return Scheduler.Task.AT_ONCE;
        return listener.idlesOnTimer() ? IDLE_NANOS : LONGEST_NAP_NANOS;
    }

    private void deliver() {
        long index = next;
        Optional<Step> step = log.read(index);
        long newest = Math.min(last, log.count()) - 1;
        if (step.isEmpty() || (pace == Pace.NEWEST && index < newest && isBacklog(step.get()))) {
            long present = Math.max(newest, index + 1);
            lost.addAndGet(present - index);
            warnings.accept(name + " is too slow or was away, and loses decisions");
            next = present;
            return;
        }
        long began = scheduler.now();
        if (attempt(() -> listener.accept(step.get()))) {
            trouble = null;
        } else {
            lost.incrementAndGet();
        }
        slowCalls = scheduler.now() - began > IDLE_NANOS ? slowCalls + 1 : 0;
        next = index + 1;
        if (pace.isWaitedFor()) log.wakeProducer();
    }

    /** Steps that come together, as from one packet of samples, are no backlog for a listener that takes no time. */
    private boolean isBacklog(Step step) {
        return slowCalls >= SLOW_CALLS || log.isOld(step, scheduler.now());
    }

    private interface ListenerCall {
        void run() throws IOException, InterruptedException;
    }

    private boolean attempt(ListenerCall call) {
        callBegan = scheduler.now();
        try {
            call.run();
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException | Error e) {
            String problem = PluginFailure.describe(e);
            if (!problem.equals(trouble)) warnings.accept(name + ": " + problem);
            trouble = problem;
        } finally {
            callBegan = NOT_IN_A_CALL;
        }
        return false;
    }
}
