package sinew.recording;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Notices when a recording's time, which counts samples, has parted from the time of day. For one thread. */
final class ClockWatch {
    private static final Duration TOLERANCE = Duration.ofMillis(500);

    /** A backlog makes signal look younger than it is, and passes. */
    private static final Duration LATE_TOLERANCE = Duration.ofSeconds(15);

    /** The two clocks of a computer. */
    interface Clocks {
        /** The time of day, which may be set at any moment. */
        default Instant now() {
            return Instant.now();
        }

        /** The clock of a frame's arrival, which never jumps. */
        default long nanos() {
            return System.nanoTime();
        }
    }

    private final Clocks clocks;
    private Instant lastNow;
    private long lastNanos;

    ClockWatch(Clocks clocks) {
        this.clocks = clocks;
        lastNow = clocks.now();
        lastNanos = clocks.nanos();
    }

    /** The time of day at which a real device's frame arrived, if the recording shows another. */
    Optional<Instant> ofArrival(Instant shown, long arrivalNanos, boolean late) {
        read();
        return unlessClose(lastNow.minusNanos(lastNanos - arrivalNanos), shown, late ? LATE_TOLERANCE : TOLERANCE);
    }

    /** A file or the simulated arm may run ahead of the clock, and then follows only the clock's jumps. */
    Optional<Instant> ofVirtual(Instant shown) {
        Duration jump = read();
        Instant ahead = jump.abs().compareTo(TOLERANCE) > 0 ? shown.plus(jump) : shown;
        return unlessClose(ahead.isAfter(lastNow) ? ahead : lastNow, shown, TOLERANCE);
    }

    /** Returns how far the time of day has jumped since the last reading. */
    private Duration read() {
        Instant now = clocks.now();
        long nanos = clocks.nanos();
        Duration jump = Duration.between(lastNow.plusNanos(nanos - lastNanos), now);
        lastNow = now;
        lastNanos = nanos;
        return jump;
    }

    private static Optional<Instant> unlessClose(Instant time, Instant shown, Duration tolerance) {
        return Duration.between(shown, time).abs().compareTo(tolerance) > 0 ? Optional.of(time) : Optional.empty();
    }
}
