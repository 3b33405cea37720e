package sinew.device.virtual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.device.Cue;
import sinew.api.device.VirtualDevice;

/** The arm steers small stand-ins for the controllers, which hear nothing but its EMG. */
class ClosedLoopTest {
    private static final double STEP = 0.05;
    private static final Pose TOLERANCE = new Pose(0.1, 0.083, 0.125);

    enum Control {
        CLASSIFIED(0.1),
        PROPORTIONAL_SPEED(0.12),
        QUICK_POSITION(0.25),
        SLUGGISH_POSITION(0.8);

        final double lagSeconds;

        Control(double lagSeconds) {
            this.lagSeconds = lagSeconds;
        }
    }

    private final VirtualDevice arm = Arms.arm("rate", 500);
    private final double[][] calibration = Stream.of("open", "close", "flex", "extend", "pronate", "supinate", "rest")
            .map(label -> Arms.gesture(arm, label, 3))
            .toArray(double[][]::new);
    private final double[] envelope = new double[8];
    private final double[] activation = new double[6];
    private final double[] joints = {0, 0.5, 0.5};
    private final Random random = new Random(3);

    private Pose step(Control control) {
        double[] rms = Arms.rms(arm, STEP);
        for (int c = 0; c < rms.length; c++) envelope[c] += (rms[c] - envelope[c]) * STEP / control.lagSeconds;
        regress();
        int winner = Arms.nearest(calibration, envelope);
        for (int j = 0; j < joints.length; j++) {
            double down = Math.min(1, activation[2 * j]);
            double up = Math.min(1, activation[2 * j + 1]);
            double wanted = switch (control) {
                case CLASSIFIED -> joints[j] + (winner / 2 == j ? STEP * (winner % 2 * 2 - 1) : 0);
                case PROPORTIONAL_SPEED -> joints[j] + STEP * (Math.max(0, up - 0.3) - Math.max(0, down - 0.3)) / 0.7;
                case QUICK_POSITION, SLUGGISH_POSITION -> j == 0 ? up : j == 1 ? (up - down + 1) / 2 : 1 - down;
            };
            joints[j] = Math.max(0, Math.min(1, wanted));
        }
        var pose = new Pose(joints[0], joints[1], joints[2]);
        arm.see(pose);
        return pose;
    }

    /** Non-negative least squares of the envelope on the six calibrated patterns, by coordinate descent. */
    private void regress() {
        for (int i = 0; i < 10 * activation.length; i++) {
            int k = i % activation.length;
            double along = 0;
            double norm = 0;
            for (int c = 0; c < envelope.length; c++) {
                double residual = envelope[c];
                for (int other = 0; other < activation.length; other++) {
                    residual -= activation[other] * calibration[other][c];
                }
                along += residual * calibration[k][c];
                norm += calibration[k][c] * calibration[k][c];
            }
            activation[k] = Math.max(0, activation[k] + along / norm);
        }
    }

    /** How many of that many random targets are held for 2 s within 20 s. */
    private int reached(Control control, int targets) {
        int reached = 0;
        for (int i = 0; i < targets; i++) {
            var target = new Pose(random.nextInt(4) / 3.0, random.nextInt(7) / 6.0, random.nextInt(5) / 4.0);
            arm.cue(new Cue.Target(target, TOLERANCE));
            double dwell = 0;
            for (double time = 0; time < 20 && dwell < 2; time += STEP) {
                dwell = within(step(control), target) ? dwell + STEP : 0;
            }
            if (dwell >= 2) reached++;
        }
        return reached;
    }

    private static boolean within(Pose pose, Pose target) {
        return Arrays.stream(Joint.values())
                .allMatch(
                        joint -> Math.abs(pose.position(joint) - target.position(joint)) <= TOLERANCE.position(joint));
    }

    @ParameterizedTest
    @EnumSource
    void theWearerReachesTargetsWithoutBeingToldTheController(Control control) {
        assertThat(reached(control, 20)).isGreaterThanOrEqualTo(17);
    }

    @Test
    void theWearerNoticesAChangeOfControllerAndRelaxesOnceThere() {
        reached(Control.SLUGGISH_POSITION, 3);
        assertThat(reached(Control.CLASSIFIED, 10)).isGreaterThanOrEqualTo(9);
        assertThat(Arrays.stream(Arms.rms(arm, 0.2)).max().orElseThrow()).isLessThan(8);
    }

    @Test
    void theWearerNeedsTimeToReact() {
        arm.cue(new Cue.Target(new Pose(1, 0.5, 0.5), TOLERANCE));
        assertThat(Arrays.stream(Arms.rms(arm, 0.15)).max().orElseThrow()).isLessThan(8);
        assertThat(Arrays.stream(Arms.rms(arm, 0.4)).max().orElseThrow()).isGreaterThan(100);
    }
}
