package sinew.output.udp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import sinew.api.Pose;

/** A pose as the 27 joint angles of the JHU/APL virtual Modular Prosthetic Limb. Shoulder and elbow stay at 0. */
final class VirtualLimb {
    private static final int JOINTS = 27;
    private static final int WRIST_ROTATION = 4;
    private static final int WRIST_FLEXION = 6;
    private static final int INDEX_ABDUCTION = 7;
    private static final int JOINTS_PER_DIGIT = 4;
    private static final int THUMB_ABDUCTION = 23;
    private static final double ROTATION_RANGE_DEGREES = 180;
    private static final double FLEXION_RANGE_DEGREES = 120;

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

    static byte[] angles(Pose pose, String grip) {
        double[] degrees = new double[JOINTS];
        degrees[WRIST_ROTATION] = (0.5 - pose.rotation()) * ROTATION_RANGE_DEGREES;
        degrees[WRIST_FLEXION] = (0.5 - pose.flexion()) * FLEXION_RANGE_DEGREES;
        Shape shape = Shape.of(grip);
        degrees[THUMB_ABDUCTION] = pose.hand() * shape.opposition();
        for (int knuckle = 1; knuckle < JOINTS_PER_DIGIT; knuckle++) {
            degrees[THUMB_ABDUCTION + knuckle] = pose.hand() * shape.thumb();
            for (int finger = 0; finger < shape.fingers().length; finger++) {
                degrees[INDEX_ABDUCTION + finger * JOINTS_PER_DIGIT + knuckle] = pose.hand() * shape.fingers()[finger];
            }
        }
        ByteBuffer packet = ByteBuffer.allocate(JOINTS * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (double angle : degrees) packet.putFloat((float) Math.toRadians(angle));
        return packet.array();
    }
}
