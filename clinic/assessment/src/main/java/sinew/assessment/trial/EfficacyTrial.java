package sinew.assessment.trial;

import com.google.gson.JsonObject;
import sinew.api.device.Cue;
import sinew.report.chart.Json;

/** Holding a gesture for a fixed time. It succeeds if most of the decisions are correct. */
public final class EfficacyTrial implements Trial {
    private final String label;
    private final double reaction;
    private final double end;
    private double elapsed;
    private boolean over;
    private int decisions;
    private int correct;
    private double speed;
    private double correctSpeed;

    /** A trial that is scored for that many seconds, after the wearer has had time to react. */
    public EfficacyTrial(String label, double reaction, double seconds) {
        this.label = label;
        this.reaction = reaction;
        end = reaction + seconds;
    }

    @Override
    public Cue cue() {
        return new Cue.Gesture(label);
    }

    @Override
    public double seconds() {
        return end;
    }

    @Override
    public void observe(TimedDecision moment) {
        elapsed = Math.min(end, moment.seconds());
        over = moment.reaches(end);
        if (!moment.passes(reaction) || moment.passes(end)) return;
        decisions++;
        if (!moment.gesture().isEmpty()) speed += moment.speed();
        if (moment.gesture().equals(label)) {
            correct++;
            correctSpeed += moment.speed();
        }
    }

    @Override
    public boolean isOver() {
        return over;
    }

    @Override
    public double leastSecondsLeft() {
        return end - elapsed;
    }

    @Override
    public double progress() {
        return elapsed / end;
    }

    @Override
    public boolean succeeded() {
        return 2 * correct > decisions;
    }

    @Override
    public double completionTime() {
        return Double.NaN;
    }

    @Override
    public void describe(JsonObject json) {
        json.addProperty("label", label);
        json.add("efficacy", Json.number(100 * correctSpeed / speed));
        json.add("accuracy", Json.number((double) correct / decisions));
        json.add("meanSpeed", Json.number(speed / decisions));
    }
}
