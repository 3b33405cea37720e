package sinew.core.electrodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;
import sinew.testsupport.ZippedTables;

class ElectrodeMonitorTest {
    private static final Signal MYO = Signal.of(8, 200);

    private static double[][] noise(int frames, double size, double offset) {
        Random random = new Random(1);
        double[][] noise = new double[frames][8];
        for (double[] frame : noise) Arrays.setAll(frame, c -> offset + size * random.nextGaussian());
        return noise;
    }

    private static double[][] myo() {
        return ZippedTables.read("data/electrode-shift.zip", "subject0/training/.*csv").values().stream()
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    /** Spoils one channel for 3 s, by a function of its value and the time, and expects the alarm to come and go. */
    private static void assertNamed(
            Signal signal, double[][] frames, int from, Condition fault, DoubleBinaryOperator spoil) {
        ElectrodeMonitor monitor = new ElectrodeMonitor(signal);
        int second = signal.frames(1);
        for (int i = 0; i < from + 6 * second; i++) {
            double[] frame = frames[i].clone();
            if (i >= from && i < from + 3 * second) frame[2] = spoil.applyAsDouble(frame[2], i / signal.rate());
            monitor.accept(frame);
            if (i >= from + second && i < from + 3 * second) {
                assertThat(monitor.faults()).as("frame %d", i).isEqualTo(Map.of(2, fault));
                assertThat(monitor.quality(2)).isZero();
            }
            if (i < from || i >= from + 5 * second) assertThat(monitor.faults()).isEmpty();
        }
    }

    @Test
    void namesEachFaultOfARealArmbandWithinASecondAndSeesItEnd() {
        double[][] frames = myo();
        for (int from : new int[] {1507, 2290, 3111}) {
            assertNamed(MYO, frames, from, Condition.FLAT, (value, time) -> 0);
            assertNamed(MYO, frames, from, Condition.RAILED, (value, time) -> 127);
            assertNamed(MYO, frames, from, Condition.RAILED, (value, time) -> value < 0 ? -128 : 127);
            assertNamed(MYO, frames, from, Condition.HUMMING, (value, time) -> value + 100 * Math.sin(377 * time));
        }
    }

    @ParameterizedTest
    @CsvSource({"2000, 1e-6, 0, 50", "1000, 10, 12000, 60", "256, 30, -4000, 50.2"})
    void theUnitTheOffsetAndTheRateDoNotMatter(double rate, double size, double offset, double mains) {
        Signal signal = Signal.of(8, rate);
        double[][] frames = noise(signal.frames(8), size, offset);
        int from = signal.frames(1.03);
        assertNamed(signal, frames, from, Condition.FLAT, (value, time) -> offset + (value - offset) / 1000);
        assertNamed(signal, frames, from, Condition.RAILED, (value, time) -> offset + 1000 * size);
        assertNamed(
                signal,
                frames,
                from,
                Condition.HUMMING,
                (value, time) -> value + 10 * size * Math.sin(2 * Math.PI * mains * time));
    }

    @ParameterizedTest
    @CsvSource({
        "data/electrode-shift.zip, 200, subject[0-3]/.*csv",
        "data/kanoga/sub1.zip, 200, day[12]/.*csv",
        "data/contraction-intensity.zip, 1000, S1_[28]0P.*R1.csv"
    })
    void healthyRecordingsRaiseNoAlarm(String zip, double rate, String names) {
        List<Repetition> repetitions = ZippedTables.read(zip, names).values().stream()
                .map(frames -> Repetition.labelled("any", frames, 0, 0, zip))
                .toList();
        assertThat(ElectrodeMonitor.faultsIn(Signal.of(8, rate), repetitions)).isEmpty();
    }

    @Test
    void anEnvelopeMayRestAtItsFloorButNotAtZeroOrTheTop() {
        double[][] frames = new double[900][8];
        for (int i = 0; i < frames.length; i++) {
            Arrays.fill(frames[i], 0.0024);
            frames[i][0] += Math.max(0, Math.sin(i / 100.0));
        }
        assertNamed(Signal.of(8, 100), frames, 200, Condition.FLAT, (value, time) -> 0);
        assertNamed(Signal.of(8, 100), frames, 200, Condition.RAILED, (value, time) -> 5);
    }

    @Test
    void namesEveryChannelWhenAllGoFlat() {
        Repetition alive = Repetition.labelled("a", noise(200, 1, 0), 0, 0, "first");
        Repetition dead = Repetition.labelled("a", new double[200][8], 0, 0, "second");
        assertThat(ElectrodeMonitor.faultsIn(MYO, List.of(alive, dead))).hasSize(8);
    }

    @Test
    void humThatAllChannelsShareLowersQualityAndIsNoFault() {
        ElectrodeMonitor monitor = new ElectrodeMonitor(MYO);
        double[][] frames = noise(800, 1, 0);
        for (int i = 0; i < 400; i++) monitor.accept(frames[i]);
        assertThat(monitor.quality(0)).isGreaterThan(0.9);
        for (int i = 400; i < 800; i++) {
            for (int c = 0; c < 8; c++) frames[i][c] += 20 * Math.sin(Math.PI * i / 2);
            assertThat(monitor.accept(frames[i])).isFalse();
        }
        assertThat(monitor.quality(0)).isBetween(0.05, 0.3);
    }

    @Test
    void passesOverNonFiniteFramesAndDoesNotAllocate() {
        ElectrodeMonitor monitor = new ElectrodeMonitor(MYO);
        double[][] frames = noise(400, 1, 0);
        frames[390][1] = Double.NaN;
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (double[] frame : frames) monitor.accept(frame);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(monitor.quality(1)).isGreaterThan(0.9);
    }
}
