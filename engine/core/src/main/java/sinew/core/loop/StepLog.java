package sinew.core.loop;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sinew.core.control.Step;
import sinew.core.control.StepSlot;

/** The latest steps. The loop writes and never waits; each {@link Follower} reads at its own pace. */
public final class StepLog {
    static final int CAPACITY = 2048;

    private final StepSlot[] slots =
            Stream.generate(StepSlot::new).limit(CAPACITY).toArray(StepSlot[]::new);
    private volatile long count;
    private volatile Follower[] followers = {};
    private volatile @Nullable Thread producer;

    /** How many steps there have been. */
    public long count() {
        return count;
    }

    /** The step of that number, counted from 0, unless it has been overwritten. */
    public Optional<Step> read(long index) {
        Step step = slots[(int) (index % CAPACITY)].toStep();
        VarHandle.acquireFence();
        return count - index < CAPACITY ? Optional.of(step) : Optional.empty();
    }

    public Optional<Step> latest() {
        long steps = count;
        return steps == 0 ? Optional.empty() : read(steps - 1);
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
    public void setProducer(@Nullable Thread thread) {
        producer = thread;
    }

    public void wakeProducer() {
        LockSupport.unpark(producer);
    }

    /** Lets every follower finish the steps so far. */
    public void stopFollowers() {
        Arrays.stream(followers).forEach(Follower::stop);
    }

    StepSlot next() {
        return slots[(int) (count % CAPACITY)];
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
