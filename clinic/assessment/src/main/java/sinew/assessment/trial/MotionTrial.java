package sinew.assessment.trial;

import com.google.gson.JsonObject;
import sinew.api.device.Cue;
import sinew.report.chart.Json;

/** One prompt of the Motion test: so many correct decisions, consecutive or not, before a time-out. */
public final class MotionTrial implements Trial {
    private final String label;
    private final int needed;
    private final double timeout;
    private final double windowSeconds;
    private double clockStart;
    private double selectionTime = Double.NaN;
    private double elapsed;
    private int decisions;
    private int correct;
    private boolean timedOut;

    public MotionTrial(String label, int needed, double timeout, double windowSeconds) {
        this.label = label;
        this.needed = needed;
        this.timeout = timeout;
        this.windowSeconds = windowSeconds;
    }

    @Override
    public Cue cue() {
        return new Cue.Gesture(label);
    }

    @Override
    public double seconds() {
        return timeout;
    }

    @Override
    public void observe(TimedDecision moment) {
        timedOut = moment.reaches(timeout);
        if (moment.passes(timeout) || (decisions == 0 && moment.gesture().isEmpty())) return;
        // The wearer's reaction is left out, but not the window that the first decision needed.
        if (decisions++ == 0) clockStart = moment.seconds() - windowSeconds;
        elapsed = moment.seconds() - clockStart;
        if (moment.gesture().equals(label) && correct++ == 0) selectionTime = elapsed;
    }

    @Override
    public boolean isOver() {
        return timedOut || succeeded();
    }

    @Override
    public double leastSecondsLeft() {
        return 0;
    }

    @Override
    public double progress() {
        return (double) correct / needed;
    }

    @Override
    public boolean succeeded() {
        return correct >= needed;
    }

    /** Up to the first correct decision. */
    public double selectionTime() {
        return selectionTime;
    }

    @Override
    public double completionTime() {
        return succeeded() ? elapsed : Double.NaN;
    }

    /** The share of correct decisions while the clock ran, for a success. */
    public double accuracy() {
        return succeeded() ? (double) correct / decisions : Double.NaN;
    }

    @Override
    public void describe(JsonObject json) {
        json.addProperty("label", label);
        json.add("selectionTime", Json.number(selectionTime()));
        json.add("accuracy", Json.number(accuracy()));
    }
}
