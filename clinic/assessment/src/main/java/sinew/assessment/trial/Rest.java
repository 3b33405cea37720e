package sinew.assessment.trial;

import sinew.api.device.Cue;

/** Relaxing before a trial. */
public final class Rest implements Task {
    private final double seconds;
    private double elapsed;
    private boolean over;

    public Rest(double seconds) {
        this.seconds = seconds;
    }

    @Override
    public Cue cue() {
        return Cue.REST;
    }

    @Override
    public double seconds() {
        return seconds;
    }

    @Override
    public void observe(TimedDecision moment) {
        elapsed = moment.seconds();
        over = moment.reaches(seconds);
    }

    @Override
    public boolean isOver() {
        return over;
    }

    @Override
    public double leastSecondsLeft() {
        return seconds - elapsed;
    }

    @Override
    public double progress() {
        return 0;
    }
}
