package sinew.core.acquisition;

import sinew.core.loop.ControlLoop;

/**
 * Tells signal that was held up on its way from signal that is fresh. Devices send no time of day, so it compares the
 * count of frames with the wall clock.
 *
 * <p>A delay that shrinks is a backlog being drained. One that stays level is not: it comes from the two clocks drifting
 * apart, or from frames that were lost unreported, and is forgotten. For one thread; it does not allocate.
 */
final class Lateness {
    private static final double CAUGHT_UP_NANOS = 30e6;

    /** The least delay is taken over this long, since frames come in bursts. */
    private static final double SPAN_NANOS = 300e6;

    /** A backlog drains by more than this in a span. */
    private static final double SLOWEST_DRAIN_NANOS = 0.02 * SPAN_NANOS;

    /** A device's true rate is not further than this from its stated one. */
    private static final double WIDEST_DRIFT_NANOS = 0.25 * SPAN_NANOS;

    private final double periodNanos;
    private boolean started;
    private long lastArrival;
    private long spanBegan;
    private double delay;
    private double least;
    private double leastBefore;
    private boolean levelBefore;
    private boolean late;

    Lateness(double rate) {
        periodNanos = 1e9 / rate;
    }

    /** Takes a frame's time of arrival, and says whether it is too old to act on. */
    boolean frame(long now) {
        if (started) {
            if (now - spanBegan >= SPAN_NANOS) endSpan(now);
            delay += (double) (now - lastArrival) - periodNanos;
        } else {
            started = true;
            spanBegan = now;
            delay = least = leastBefore = 0;
        }
        lastArrival = now;
        least = Math.min(least, delay);
        // The end of a backlog still comes faster than it happened, so it must drain whole.
        late = delay > (late ? CAUGHT_UP_NANOS : (double) ControlLoop.STALE_NANOS);
        return late;
    }

    private void endSpan(long now) {
        double change = least - leastBefore;
        boolean level =
                change < WIDEST_DRIFT_NANOS && change > (least > 0 ? -SLOWEST_DRAIN_NANOS : -WIDEST_DRIFT_NANOS);
        // Two stalls in a row can look level once.
        boolean forgotten = level && (levelBefore || least < WIDEST_DRIFT_NANOS);
        if (forgotten) delay -= least;
        leastBefore = forgotten ? 0 : least;
        levelBefore = level && !forgotten;
        least = Double.POSITIVE_INFINITY;
        spanBegan = now;
    }

    /** So many frames will never come; 0 if the number is unknown. */
    void lost(long frames) {
        if (frames > 0) delay -= (double) frames * periodNanos;
        else if (!late) restart();
    }

    /** The next frame is the first of a new stream. */
    void restart() {
        started = false;
    }
}
