package sinew.assessment.trial;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import sinew.api.Axis;
import sinew.api.Positions;
import sinew.report.chart.Json;

/** Geometry in the space of the joints. */
public final class Poses {
    /** The tolerance of a joint that may be anywhere. */
    public static final double IGNORED = 1;

    /** A joint exactly on the edge of its tolerance is inside, whatever the rounding. */
    private static final double SLACK = 1e-9;

    private Poses() {}

    public static double distance(Positions from, Positions to, Axis joint) {
        return Math.abs(to.position(joint) - from.position(joint));
    }

    public static double distance(Positions from, Positions to, List<Axis> joints) {
        double squares = 0;
        for (Axis joint : joints) squares += Math.pow(distance(from, to, joint), 2);
        return Math.sqrt(squares);
    }

    public static boolean meets(Positions pose, Target target, Axis joint) {
        return distance(pose, target.pose(), joint) <= target.tolerance().position(joint) + SLACK;
    }

    public static boolean meets(Positions pose, Target target) {
        return target.limb().axes().stream().allMatch(joint -> meets(pose, target, joint));
    }

    public static JsonObject json(Positions pose) {
        return byJoint(pose.limb().axes(), joint -> Json.number(pose.position(joint)));
    }

    public static JsonObject byJoint(List<Axis> joints, Function<Axis, JsonElement> value) {
        JsonObject json = new JsonObject();
        joints.forEach(joint -> json.add(joint.id(), value.apply(joint)));
        return json;
    }
}
