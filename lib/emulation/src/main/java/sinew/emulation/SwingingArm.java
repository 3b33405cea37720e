package sinew.emulation;

import java.util.Arrays;

/** A motion sensor on a forearm that swings from level to 45 degrees above and below, every 10 seconds. Its x points along the arm. */
public final class SwingingArm {
    private static final double WIDEST_RADIANS = Math.PI / 4;
    private static final double RADIANS_PER_SECOND = 2 * Math.PI / 10;

    private SwingingArm() {}

    /** Writes the channels of {@link sinew.api.AuxiliaryStream#imu} at that time. */
    public static void read(double seconds, double[] imu) {
        double raised = WIDEST_RADIANS * StrictMath.sin(RADIANS_PER_SECOND * seconds);
        Arrays.fill(imu, 0);
        // Raising x is a turn about -y.
        imu[0] = StrictMath.cos(raised / 2);
        imu[2] = -StrictMath.sin(raised / 2);
        imu[4] = StrictMath.sin(raised);
        imu[6] = StrictMath.cos(raised);
        imu[8] = -Math.toDegrees(WIDEST_RADIANS * RADIANS_PER_SECOND * StrictMath.cos(RADIANS_PER_SECOND * seconds));
    }
}
