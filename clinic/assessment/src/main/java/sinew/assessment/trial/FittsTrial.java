package sinew.assessment.trial;

import com.google.gson.JsonObject;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.device.Cue;
import sinew.report.chart.Json;

/** Moving one joint into a band. The other joints may be anywhere, but moving them lengthens the path. */
public final class FittsTrial extends TargetTrial {
    private final Joint joint;
    private final double width;

    public FittsTrial(Pose start, Joint joint, double centre, double width, double timeout, double dwell) {
        super(start, band(start, joint, centre, width), timeout, dwell);
        this.joint = joint;
        this.width = width;
    }

    private static Cue.Target band(Pose start, Joint moved, double centre, double width) {
        return new Cue.Target(
                Poses.of(joint -> joint == moved ? centre : start.position(joint)),
                Poses.of(joint -> joint == moved ? width / 2 : Poses.IGNORED));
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
        json.addProperty("joint", Settings.spelling(joint));
        json.add("distance", Json.number(distance(joint)));
        json.add("width", Json.number(width));
        json.add("difficulty", Json.number(difficulty()));
        json.add("throughput", Json.number(throughput()));
        super.describe(json);
    }
}
