package sinew.assessment.trial;

import com.google.gson.JsonObject;
import java.util.List;
import sinew.api.Axis;
import sinew.api.Positions;
import sinew.report.chart.Json;

/** One target of the Target Achievement Control test. */
public final class TacTrial extends TargetTrial {
    private final List<Axis> joints;
    private final Positions topSpeeds;

    /** A trial of these joints, whose top speeds are in ranges a second. */
    public TacTrial(
            Positions start, Target target, double timeout, double dwell, List<Axis> joints, Positions topSpeeds) {
        super(start, target, timeout, dwell);
        this.joints = joints;
        this.topSpeeds = topSpeeds;
    }

    /** The mean over the joints. */
    public double errorRate() {
        return Mean.of(joints, this::errorRate);
    }

    /** The time that the slowest joint needs at top speed, over the time taken. */
    public double timeEfficiency() {
        double least = joints.stream()
                .mapToDouble(joint -> distance(joint) / topSpeeds.position(joint))
                .max()
                .orElse(Double.NaN);
        return least / completionTime();
    }

    @Override
    public void describe(JsonObject json) {
        json.add("errorRate", Json.number(errorRate()));
        json.add("timeEfficiency", Json.number(timeEfficiency()));
        super.describe(json);
        json.add("joints", Poses.byJoint(joints, this::scores));
    }

    private JsonObject scores(Axis joint) {
        JsonObject json = new JsonObject();
        json.addProperty("success", succeeded(joint));
        json.add("errorRate", Json.number(errorRate(joint)));
        json.add("pathEfficiency", Json.number(pathEfficiency(joint)));
        return json;
    }
}
