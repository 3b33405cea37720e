package sinew.core.loop;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sinew.core.control.Step;
import sinew.core.control.StepSlot;
import sinew.core.thread.Scheduler;

/** The latest steps. The loop writes and never waits; each {@link Follower} reads at its own pace. */
public final class StepLog {
    static final int CAPACITY = 2048;
    private static final long OLD_AT_SPEED_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final StepSlot[] slots;
    private volatile long count;
    private volatile long oldAfterNanos = ControlLoop.STALE_NANOS;
    private volatile Follower[] followers = {};
    private volatile Scheduler.@Nullable Worker producer;

    StepLog(int capacity) {
        slots = Stream.generate(StepSlot::new).limit(capacity).toArray(StepSlot[]::new);
    }

    /** How many steps there have been. */
    public long count() {
        return count;
    }

    /** The step of that number, counted from 0, unless it has been overwritten. */
    public Optional<Step> read(long index) {
        Step step = slots[(int) (index % slots.length)].toStep();
        // The copy must be complete before the check that it was not overwritten meanwhile.
        VarHandle.acquireFence();
        return count - index < slots.length ? Optional.of(step) : Optional.empty();
    }

    public Optional<Step> latest() {
        long steps = count;
        return steps == 0 ? Optional.empty() : read(steps - 1);
    }

    /** Says whether the signal runs faster than the clock, so that a step's age in wall time means little. */
    public void setSignalOutrunsClock(boolean outruns) {
        oldAfterNanos = outruns ? OLD_AT_SPEED_NANOS : ControlLoop.STALE_NANOS;
    }

    /** True if the step is too old by now to be carried out. */
    public boolean isOld(Step step, long now) {
        return now - step.nanos() > oldAfterNanos;
    }

    /** False while a follower that must lose nothing is too far behind for a virtual device to go on. */
    public boolean hasRoom() {
        for (Follower follower : followers) {
            if (follower.holdsBack(count)) return false;
        }
        return true;
    }

    /** True if every follower that must lose nothing has dealt with every step. */
    public boolean settled() {
        return Arrays.stream(followers).allMatch(follower -> follower.settled(count));
    }

    /** Names the thread of a virtual device, which is woken whenever it may be able to go on. */
    public void setProducer(Scheduler.@Nullable Worker worker) {
        producer = worker;
    }

    public void wakeProducer() {
        Scheduler.Worker waiting = producer;
        if (waiting != null) waiting.wake();
    }

    /** Lets every follower finish the steps so far. */
    public void stopFollowers() {
        Arrays.stream(followers).forEach(Follower::stop);
    }

    StepSlot next() {
        // A reader must see the count that disowns the slot before it sees the slot change.
        VarHandle.storeStoreFence();
        return slots[(int) (count % slots.length)];
    }

    void publish() {
        long published = count + 1;
        count = published;
        for (Follower follower : followers) follower.wake();
    }

    synchronized void add(Follower follower) {
        followers = Stream.concat(Arrays.stream(followers), Stream.of(follower)).toArray(Follower[]::new);
    }

    synchronized void remove(Follower follower) {
        followers = Arrays.stream(followers).filter(other -> other != follower).toArray(Follower[]::new);
        wakeProducer();
    }
}
