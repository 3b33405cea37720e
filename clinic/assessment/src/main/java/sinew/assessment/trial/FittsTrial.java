package sinew.assessment.trial;

import com.google.gson.JsonObject;
import sinew.api.Axis;
import sinew.api.Positions;
import sinew.report.chart.Json;

/** Moving one joint into a band. The other joints may be anywhere, but moving them lengthens the path. */
public final class FittsTrial extends TargetTrial {
    private final Axis joint;
    private final double width;

    public FittsTrial(Positions start, Axis joint, double centre, double width, double timeout, double dwell) {
        super(start, band(start, joint, centre, width), timeout, dwell);
        this.joint = joint;
        this.width = width;
    }

    private static Target band(Positions start, Axis moved, double centre, double width) {
        return new Target(
                Positions.of(start.limb(), joint -> joint.equals(moved) ? centre : start.position(joint)),
                Positions.of(start.limb(), joint -> joint.equals(moved) ? width / 2 : Poses.IGNORED));
    }

    /** Shannon's form of the index of difficulty, in bits. */
    public double difficulty() {
        return Math.log(distance(joint) / width + 1) / Math.log(2);
    }

    /** In bits a second. */
    public double throughput() {
        return difficulty() / completionTime();
    }

    @Override
    public void describe(JsonObject json) {
        json.addProperty("joint", joint.id());
        json.add("distance", Json.number(distance(joint)));
        json.add("width", Json.number(width));
        json.add("difficulty", Json.number(difficulty()));
        json.add("throughput", Json.number(throughput()));
        super.describe(json);
    }
}
