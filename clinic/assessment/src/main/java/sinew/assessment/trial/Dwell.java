package sinew.assessment.trial;

/** An unbroken stay on target. Leaving starts it afresh. */
final class Dwell {
    private final double needed;
    private boolean inside;
    private boolean achieved;
    private double entered;
    private double now;
    private int exits;

    Dwell(double needed) {
        this.needed = needed;
    }

    void observe(TimedDecision moment, boolean onTarget) {
        now = moment.seconds();
        if (inside && !onTarget) exits++;
        if (!inside && onTarget) entered = now;
        inside = onTarget;
        achieved |= inside && moment.reaches(entered + needed);
    }

    /** True once any stay has been long enough. */
    boolean achieved() {
        return achieved;
    }

    /** When the latest stay began. */
    double entered() {
        return entered;
    }

    double seconds() {
        return inside ? now - entered : 0;
    }

    double secondsLeft() {
        return needed - seconds();
    }

    double progress() {
        return achieved ? 1 : needed > 0 ? seconds() / needed : 0;
    }

    int exits() {
        return exits;
    }
}
