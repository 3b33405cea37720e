package sinew.device.myo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.testsupport.device.CollectingSink;
import sinew.testsupport.device.CollectingSink.Gap;

/** Armbands on a simulated clock, whose samples carry their own numbers. */
class AlignerTest {
    private static final int LOST = -1;

    private final CollectingSink sink = new CollectingSink();

    /** Each function gives the millisecond at which a packet arrives, or {@link #LOST}. */
    private void run(int millis, IntUnaryOperator... arrivals) {
        List<Timeline> timelines = new ArrayList<>();
        List<LinkReport> reports = new ArrayList<>();
        for (int i = 0; i < arrivals.length; i++) {
            timelines.add(new Timeline(0));
            reports.add(new LinkReport("armband " + (i + 1), timelines.get(i), sink, 0));
        }
        Aligner aligner = new Aligner(timelines, sink);
        int[] next = new int[arrivals.length];
        for (int now = 0; now < millis; now++) {
            for (int i = 0; i < arrivals.length; i++) {
                for (int at; (at = arrivals[i].applyAsInt(next[i])) <= now; next[i]++) {
                    if (at != LOST) timelines.get(i).accept(next[i] % 4, packet(next[i]), 0, now * 1_000_000L);
                }
                reports.get(i).update(aligner.slipped(i), now * 1_000_000L);
            }
            aligner.deliver(now * 1_000_000L);
        }
    }

    private static byte[] packet(int number) {
        byte[] bytes = new byte[16];
        for (int half = 0; half < 2; half++) {
            for (int digit = 0; digit < 3; digit++)
                bytes[8 * half + digit] = (byte) (((2 * number + half) >> (7 * digit)) & 127);
        }
        return bytes;
    }

    private static int number(double[] frame, int armband) {
        return (int) (frame[8 * armband] + 128 * frame[8 * armband + 1] + 16384 * frame[8 * armband + 2]);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 8, 23, 100})
    void lostPacketsAreCountedExactlyWhereTheyWereLost(int lost) {
        run(3000, packet -> packet >= 50 && packet < 50 + lost ? LOST : packet * 10);
        assertThat(sink.gaps()).containsExactly(new Gap(100, 2L * lost));
        assertThat(number(sink.frames()[100], 0)).isEqualTo(100 + 2 * lost);
    }

    @Test
    void aStallIsNotLossWhetherItsBacklogComesAtOnceOrSlowly() {
        run(
                5000,
                packet -> packet < 50
                        ? packet * 10
                        : Math.max(packet * 10, packet < 200 ? 900 : 2200 + (packet - 200) * 7));
        assertThat(sink.gaps()).isEmpty();
        assertThat(sink.frames().length).isEqualTo(1000);
    }

    @Test
    void burstsAreNotLoss() {
        run(5001, packet -> (packet / 6 + 1) * 60);
        assertThat(sink.gaps()).isEmpty();
        assertThat(sink.warnings()).isEmpty();
        assertThat(sink.frames().length).isEqualTo(996);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.99, 0.9995, 1.0005, 1.01})
    void driftingArmbandsStayAlignedAndNoSampleIsRepeated(double slowness) {
        int[] jitter = new Random(1).ints(20_000, 0, 20).toArray();
        run(
                120_000,
                packet -> packet * 10 + jitter[packet],
                packet -> 333 + (int) (packet * 10 * slowness) + jitter[packet + 99]);
        double[][] frames = sink.frames();
        assertThat(frames.length).isGreaterThan(23_600);
        for (int i = 1; i < frames.length; i++) {
            double skewMillis = number(frames[i], 0) * 5 - (333 + number(frames[i], 1) * 5 * slowness);
            assertThat(skewMillis).isBetween(-15.0, 15.0);
            assertThat(number(frames[i], 0)).isGreaterThan(number(frames[i - 1], 0));
            assertThat(number(frames[i], 1)).isGreaterThan(number(frames[i - 1], 1));
        }
        assertThat(sink.gaps()).isEmpty();
        assertThat(sink.warnings())
                .anyMatch(warning -> warning.startsWith(slowness < 1 ? "armband 2 drifts" : "armband 1 drifts"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 50})
    void oneArmbandsLossIsAGapInBothAndIsBlamedOnIt(int lost) {
        run(3000, packet -> packet * 10, packet -> packet >= 50 && packet < 50 + lost ? LOST : packet * 10 + 2);
        assertThat(sink.gaps()).containsExactly(new Gap(100, 2L * lost));
        for (double[] frame : sink.frames()) assertThat(number(frame, 1)).isEqualTo(number(frame, 0));
        assertThat(sink.warnings())
                .singleElement()
                .asString()
                .startsWith("armband 2 has lost " + 2 * lost + " samples");
    }

    @Test
    void aLowRateIsShown() {
        run(5500, packet -> packet * 20);
        assertThat(sink.warnings()).singleElement().asString().contains("100 of 200 Hz");
    }
}
