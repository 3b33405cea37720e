package sinew.api;

/** A position of every {@link Joint}. */
public record Pose(double hand, double flexion, double rotation) {
    /** An open hand on a straight wrist, where a session starts. */
    public static final Pose NEUTRAL = new Pose(0, 0.5, 0.5);

    public double position(Joint joint) {
        return switch (joint) {
            case HAND -> hand;
            case FLEXION -> flexion;
            case ROTATION -> rotation;
        };
    }
}
