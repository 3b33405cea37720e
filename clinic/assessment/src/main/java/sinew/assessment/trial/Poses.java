package sinew.assessment.trial;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.device.Cue;
import sinew.report.chart.Json;

/** Geometry in the space of the joints. */
public final class Poses {
    /** The tolerance of a joint that may be anywhere. */
    public static final double IGNORED = 1;

    /** A joint exactly on the edge of its tolerance is inside, whatever the rounding. */
    private static final double SLACK = 1e-9;

    private Poses() {}

    public static Pose of(ToDoubleFunction<Joint> position) {
        return new Pose(
                position.applyAsDouble(Joint.HAND),
                position.applyAsDouble(Joint.FLEXION),
                position.applyAsDouble(Joint.ROTATION));
    }

    public static double distance(Pose from, Pose to, Joint joint) {
        return Math.abs(to.position(joint) - from.position(joint));
    }

    public static double distance(Pose from, Pose to) {
        double squares = 0;
        for (Joint joint : Joint.values()) squares += Math.pow(distance(from, to, joint), 2);
        return Math.sqrt(squares);
    }

    public static boolean meets(Pose pose, Cue.Target target, Joint joint) {
        return distance(pose, target.pose(), joint) <= target.tolerance().position(joint) + SLACK;
    }

    public static boolean meets(Pose pose, Cue.Target target) {
        return Arrays.stream(Joint.values()).allMatch(joint -> meets(pose, target, joint));
    }

    public static JsonObject json(Pose pose) {
        return byJoint(List.of(Joint.values()), joint -> Json.number(pose.position(joint)));
    }

    public static JsonObject byJoint(List<Joint> joints, Function<Joint, JsonElement> value) {
        JsonObject json = new JsonObject();
        joints.forEach(joint -> json.add(Settings.spelling(joint), value.apply(joint)));
        return json;
    }
}
