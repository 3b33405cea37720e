package sinew.core.loop;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sinew.core.control.Cause;

/** The holds that other threads impose. The loop reads them before each step, so imposing one never waits for it. */
public final class Holds {
    private static final Hold BY_THE_USER = new Hold(Cause.USER, "held by the user until 'resume'");
    private static final Hold AFTER_FAILURE =
            new Hold(Cause.USER, "the control loop restarted after an error, and is held until 'resume'");

    private volatile @Nullable Hold user;
    private volatile @Nullable Hold pause;
    private volatile @Nullable Hold electrodes;
    private volatile HandLink[] hands = {};

    private final LongSupplier clock;

    Holds(LongSupplier clock) {
        this.clock = clock;
    }

    /** Holds until {@link #resume}, and nothing else ends it. */
    public void untilResumed() {
        user = BY_THE_USER;
    }

    void afterFailure() {
        user = AFTER_FAILURE;
    }

    public void resume() {
        user = null;
    }

    public boolean awaitsResume() {
        return user != null;
    }

    /** A hold that is apart from the user's: neither ends the other. */
    public void forPause(Optional<String> reason) {
        pause = reason.map(text -> new Hold(Cause.USER, text)).orElse(null);
    }

    public void forElectrodes(Optional<String> reason) {
        electrodes = reason.map(text -> new Hold(Cause.ELECTRODES, text)).orElse(null);
    }

    public synchronized void add(HandLink hand) {
        hands = Stream.concat(Arrays.stream(hands), Stream.of(hand)).toArray(HandLink[]::new);
    }

    public synchronized void remove(HandLink hand) {
        hands = Arrays.stream(hands).filter(other -> other != hand).toArray(HandLink[]::new);
    }

    HandLink[] hands() {
        return hands;
    }

    /** The one that lasts longest, if there is any. */
    @Nullable
    Hold first() {
        Hold hold = user;
        if (hold == null) hold = pause;
        if (hold == null) hold = electrodes;
        for (HandLink hand : hands) {
            if (hold == null) hold = hand.hold(clock.getAsLong());
        }
        return hold;
    }
}
