package sinew.api;

import java.util.List;
import java.util.stream.Stream;

/**
 * Samples that are not EMG, such as a motion sensor's, at a rate of their own. They are never filtered.
 *
 * @param name such as {@code imu}
 * @param channels such as {@code accel_x}
 * @param rate samples a second
 */
public record AuxiliaryStream(String name, List<String> channels, double rate) {
    /** The name of the stream that {@code --auxiliary} makes. Its channels are 1, 2 and so on, in the order given. */
    public static final String CHOSEN = "aux";

    /** An orientation, as a unit quaternion. */
    public static final List<String> QUATERNION = List.of("quat_w", "quat_x", "quat_y", "quat_z");

    /** An acceleration, in g, gravity included. */
    public static final List<String> ACCELERATION = List.of("accel_x", "accel_y", "accel_z");

    /** A rate of turning, in degrees a second. */
    public static final List<String> ROTATION = List.of("gyro_x", "gyro_y", "gyro_z");

    public AuxiliaryStream {
        channels = List.copyOf(channels);
        if (!name.matches("[\\w-]+") || channels.isEmpty() || !(rate > 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("an auxiliary stream needs a plain name, a channel and a rate");
        }
    }

    /** A motion sensor with all of {@link #QUATERNION}, {@link #ACCELERATION} and {@link #ROTATION}, in that order. */
    public static AuxiliaryStream imu(String name, double rate) {
        return new AuxiliaryStream(
                name,
                Stream.of(QUATERNION, ACCELERATION, ROTATION)
                        .flatMap(List::stream)
                        .toList(),
                rate);
    }

    /** The names that {@link Window#auxiliary} takes, such as {@code imu.accel_x}. */
    public List<String> fullNames() {
        return channels.stream().map(channel -> name + "." + channel).toList();
    }
}
