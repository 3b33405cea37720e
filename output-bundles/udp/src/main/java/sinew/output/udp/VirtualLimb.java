package sinew.output.udp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import sinew.api.Axis;
import sinew.api.Pose;
import sinew.api.Positions;

/**
 * A pose as the 27 joint angles of the JHU/APL virtual Modular Prosthetic Limb. The shoulder, and joints that the
 * prosthesis lacks, stay at 0. Pronation and flexion are taken as positive, which has not been tried with the
 * simulator.
 */
final class VirtualLimb {
    private static final int JOINTS = 27;
    private static final int ELBOW = 3;
    private static final int WRIST_ROTATION = 4;
    private static final int WRIST_DEVIATION = 5;
    private static final int WRIST_FLEXION = 6;
    private static final int INDEX_ABDUCTION = 7;
    private static final int JOINTS_PER_DIGIT = 4;
    private static final int THUMB_ABDUCTION = 23;
    private static final double ROTATION_RANGE_DEGREES = 180;
    private static final double FLEXION_RANGE_DEGREES = 120;
    private static final double ELBOW_RANGE_DEGREES = 135;
    private static final double DEVIATION_RANGE_DEGREES = 40;
    private static final double FINGER_DEGREES = 75;
    private static final double THUMB_DEGREES = 50;
    private static final double OPPOSITION_DEGREES = 90;
    private static final List<String> FINGERS = List.of("index", "middle", "ring", "little");
    private static final List<String> OTHERS = List.of("elbow", "deviation", "thumb", "opposition");

    /** Degrees in a closed hand: each joint of the four fingers, the thumb's opposition, and each of its other joints. */
    private record Shape(double[] fingers, double opposition, double thumb) {
        static Shape of(String grip) {
            return switch (grip) {
                case "pinch" -> new Shape(new double[] {40, 0, 0, 0}, 90, 25);
                case "tripod" -> new Shape(new double[] {40, 40, 0, 0}, 90, 25);
                case "lateral" -> new Shape(new double[] {70, 70, 70, 70}, 0, 40);
                case "point" -> new Shape(new double[] {0, 75, 75, 75}, 45, 35);
                default -> new Shape(new double[] {75, 75, 75, 75}, 90, 35);
            };
        }
    }

    private VirtualLimb() {}

    static boolean has(Axis joint) {
        String id = joint.id().toLowerCase(Locale.ROOT);
        return FINGERS.contains(id) || OTHERS.contains(id);
    }

    static byte[] angles(Positions joints, String grip) {
        Pose pose = joints.pose();
        double[] degrees = new double[JOINTS];
        degrees[WRIST_ROTATION] = (0.5 - pose.rotation()) * ROTATION_RANGE_DEGREES;
        degrees[WRIST_FLEXION] = (0.5 - pose.flexion()) * FLEXION_RANGE_DEGREES;
        degrees[ELBOW] = joints.position("elbow").orElse(0) * ELBOW_RANGE_DEGREES;
        degrees[WRIST_DEVIATION] = (joints.position("deviation").orElse(0.5) - 0.5) * DEVIATION_RANGE_DEGREES;
        Shape shape = Shape.of(grip);
        degrees[THUMB_ABDUCTION] = angle(joints, "opposition", OPPOSITION_DEGREES, shape.opposition());
        Arrays.fill(degrees, THUMB_ABDUCTION + 1, JOINTS, angle(joints, "thumb", THUMB_DEGREES, shape.thumb()));
        for (int finger = 0; finger < FINGERS.size(); finger++) {
            int first = INDEX_ABDUCTION + finger * JOINTS_PER_DIGIT;
            Arrays.fill(
                    degrees,
                    first + 1,
                    first + JOINTS_PER_DIGIT,
                    angle(joints, FINGERS.get(finger), FINGER_DEGREES, shape.fingers()[finger]));
        }
        ByteBuffer packet = ByteBuffer.allocate(JOINTS * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (double angle : degrees) packet.putFloat((float) Math.toRadians(angle));
        return packet.array();
    }

    /** A digit follows its own joint, or without one the hand and the grip. */
    private static double angle(Positions joints, String id, double range, double inTheGrip) {
        OptionalDouble own = joints.position(id);
        return own.isPresent() ? own.getAsDouble() * range : joints.pose().hand() * inTheGrip;
    }
}
