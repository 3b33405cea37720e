package sinew.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a gesture asks of the prosthesis: a direction (-1, 0 or 1) for each joint.
 *
 * @param grip the grip to close in; empty to keep the present one
 */
public record Motion(int hand, int flexion, int rotation, String grip) {
    /** The label of relaxed muscles. */
    public static final String REST = "rest";

    /** The grip that a hand starts in, and that {@code close} selects. */
    public static final String POWER_GRIP = "power";

    public static final List<String> GRIPS = List.of(POWER_GRIP, "pinch", "lateral", "point", "tripod");
    public static final Motion NONE = new Motion(0, 0, 0, "");

    /** Every name that {@link #named} knows. */
    public static List<String> names() {
        List<String> names = new ArrayList<>(List.of(REST, "close", "open", "flex", "extend", "pronate", "supinate"));
        names.addAll(GRIPS);
        return List.copyOf(names);
    }

    /** The motion of a known name, or of several joined by {@code +}, such as {@code close+pronate}. */
    public static Optional<Motion> named(String name) {
        Optional<Motion> sum = Optional.of(NONE);
        for (String part : name.toLowerCase(Locale.ROOT).split("\\+", -1)) {
            sum = sum.flatMap(others -> single(part.strip()).map(others::plus));
        }
        return sum;
    }

    private static Optional<Motion> single(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case REST -> NONE;
                    case "close" -> new Motion(1, 0, 0, POWER_GRIP);
                    case "open" -> new Motion(-1, 0, 0, "");
                    case "flex" -> new Motion(0, -1, 0, "");
                    case "extend" -> new Motion(0, 1, 0, "");
                    case "pronate" -> new Motion(0, 0, -1, "");
                    case "supinate" -> new Motion(0, 0, 1, "");
                    default -> GRIPS.contains(name) ? new Motion(1, 0, 0, name) : null;
                });
    }

    private Motion plus(Motion other) {
        return new Motion(
                Integer.signum(hand + other.hand),
                Integer.signum(flexion + other.flexion),
                Integer.signum(rotation + other.rotation),
                other.grip.isEmpty() ? grip : other.grip);
    }

    public int direction(Joint joint) {
        return switch (joint) {
            case HAND -> hand;
            case FLEXION -> flexion;
            case ROTATION -> rotation;
        };
    }

    public boolean moves() {
        return hand != 0 || flexion != 0 || rotation != 0;
    }
}
