package sinew.device.virtual;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.device.virtual.Arms.arm;
import static sinew.device.virtual.Arms.gesture;
import static sinew.device.virtual.Arms.rms;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.Layout;
import sinew.api.Pose;
import sinew.api.device.Cue;
import sinew.api.device.VirtualDevice;
import sinew.testsupport.plugin.Allocations;
import sinew.testsupport.plugin.Contracts;

class SimulatedArmTest {
    private static final String MOTIONS = "rest close open flex extend pronate supinate";

    private static double peak(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private static double[] log(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    @TestFactory
    DynamicNode keepsTheContract() {
        return Contracts.of(new SimulatedFactory(), "speed", "max");
    }

    @Test
    void itRestsUntilCuedAndHoldsAGestureThatIsRecordedWithin100Milliseconds() {
        var arm = arm();
        assertThat(peak(rms(arm, 1))).isBetween(4.0, 7.0);
        assertThat(peak(gesture(arm, "close", 0.1))).isBetween(120.0, 400.0);
        assertThat(peak(gesture(arm, "rest", 0.1))).isLessThan(8);
    }

    /** The amplitudes in each 0.1 s after a cue. */
    private static double[][] after(VirtualDevice arm, String label, int tenths) {
        arm.cue(new Cue.Gesture(label));
        return Stream.generate(() -> rms(arm, 0.1)).limit(tenths).toArray(double[][]::new);
    }

    private static int loudest(double[] amplitudes) {
        return Arrays.stream(amplitudes).boxed().toList().indexOf(peak(amplitudes));
    }

    private static double mean(double[][] tenths, int channel, int from, int to) {
        return Arrays.stream(tenths, from, to)
                .mapToDouble(one -> one[channel])
                .average()
                .orElseThrow();
    }

    @Test
    void aGestureBeginsLateAndOvershootsAndItsReleaseIsABurstOfTheOppositeMuscles() {
        var arm = arm("channels", 12, "rate", 2000);
        double[] extending = gesture(arm, "extend", 2);
        int extensor = loudest(extending);
        int flexor = loudest(gesture(arm, "flex", 2));
        gesture(arm, "rest", 1);
        double[] overshoots = new double[41];
        double[] bursts = new double[overshoots.length];
        for (int i = 0; i < bursts.length; i++) {
            double[][] onset = after(arm, "flex", 40);
            double[][] release = after(arm, "rest", 30);
            double held = mean(onset, flexor, 30, 40);
            assertThat(peak(onset[0])).isLessThan(8);
            assertThat(release[0][flexor]).isGreaterThan(0.6 * held);
            assertThat(peak(release[29])).isLessThan(8);
            overshoots[i] = mean(onset, flexor, 4, 8) / held;
            bursts[i] = mean(release, extensor, 4, 7) / extending[extensor];
        }
        Arrays.sort(overshoots);
        Arrays.sort(bursts);
        // Recorded wearers: an overshoot of 1.3, and bursts with a median of 0.23 and an upper quartile of 0.6.
        assertThat(overshoots[20]).isBetween(1.2, 1.4);
        assertThat(bursts[20]).isBetween(0.2, 0.4);
        assertThat(bursts[30]).isBetween(0.4, 0.8);
    }

    @Test
    void aSteadyArmFollowsAtOnceAndWithNoBurst() {
        var arm = arm("steady", true);
        assertThat(peak(after(arm, "flex", 2)[1])).isGreaterThan(120);
        assertThat(Arrays.stream(after(arm, "rest", 10), 1, 10).map(SimulatedArmTest::peak))
                .allMatch(amplitude -> amplitude < 8);
    }

    @Test
    void theSeedAloneDecidesTheSamples() {
        double[] first = gesture(arm("seed", 7), "wave", 0.2);
        assertThat(gesture(arm("seed", 7), "wave", 0.2)).isEqualTo(first);
        assertThat(gesture(arm("seed", 8), "wave", 0.2)).isNotEqualTo(first);
    }

    @Test
    void manyChannelsMakeAGrid() {
        assertThat(arm("channels", 16).signal().layout()).isEqualTo(Layout.ring(16));
        assertThat(arm("channels", 64).signal().layout()).isEqualTo(Layout.grid(8, 8));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1000, rest close open flex",
        "2, 1000, " + MOTIONS,
        "4, 500, " + MOTIONS,
        "8, 200, " + MOTIONS + " pinch lateral point tripod close+pronate",
        "8, 1000, rest 0 1 2 3 4 5 6 7 8 9 10 11 12",
        "8, 1000, " + MOTIONS + " fist wave ok spread 握る",
        "19, 100, " + MOTIONS,
        "64, 2000, " + MOTIONS + " pinch lateral point"
    })
    void oneRepetitionIsEnoughToTellLaterOnesApart(int channels, int rate, String names) {
        var arm = arm("channels", channels, "rate", rate);
        String[] labels = names.split(" ", -1);
        double[][] centres =
                Arrays.stream(labels).map(label -> log(gesture(arm, label, 2))).toArray(double[][]::new);
        int rounds = 20;
        int right = 0;
        for (int i = 0; i < rounds * labels.length; i++) {
            int k = i % labels.length;
            if (Arms.nearest(centres, log(gesture(arm, labels[k], 0.2))) == k) right++;
        }
        assertThat((double) right / (rounds * labels.length)).isGreaterThan(0.95);
    }

    @Test
    void makingSamplesAllocatesNothing() throws IOException {

        var arm = arm();
        arm.cue(new Cue.Target(new Pose(1, 0, 1), new Pose(0.1, 0.1, 0.1)));

        double[] frame = new double[8];
        long allocated = Allocations.of(() -> {
            for (int i = 0; i < 100_000; i++) arm.next(frame);
        });
        assertThat(allocated).isLessThan(10_000);
    }
}
