package sinew.core.electrodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;
import sinew.core.electrodes.InterferenceMonitor.Reaction;
import sinew.testsupport.plugin.Allocations;

class InterferenceMonitorTest {
    private static final double STEP_SECONDS = 0.05;

    private final Random random = new Random(1);

    /** Each has a standard deviation of 1. */
    private enum Trouble {
        HUM_50(Interference.HUM),
        HUM_60(Interference.HUM),
        NOISE(Interference.NOISE),
        CLIPPING(Interference.CLIPPING);

        final Interference named;

        Trouble(Interference named) {
            this.named = named;
        }

        double at(double seconds, int channel, Random random) {
            return switch (this) {
                case HUM_50 -> Math.sqrt(2) * Math.sin(2 * Math.PI * 50.1 * seconds + 1);
                case HUM_60 -> Math.sqrt(2) * Math.sin(2 * Math.PI * 59.9 * seconds + channel);
                case NOISE -> random.nextGaussian();
                case CLIPPING -> random.nextBoolean() ? 1 : -1;
            };
        }
    }

    /** Made-up muscle: smoothed noise that neighbours share, strongest under the first channel, on an offset. */
    private double[][] muscle(Signal signal, double seconds, double effort) {
        double[][] frames = new double[signal.frames(seconds)][signal.channels()];
        double memory = signal.rate() > 500 ? Math.exp(-600 / signal.rate()) : -0.4;
        double[] sources = new double[signal.channels() + 1];
        for (double[] frame : frames) {
            Arrays.setAll(sources, s -> memory * sources[s] + Math.sqrt(1 - memory * memory) * random.nextGaussian());
            Arrays.setAll(
                    frame, c -> 5000 + (sources[c] + sources[c + 1]) * (1 + effort / (1 + 4.0 * c / frame.length)));
        }
        return frames;
    }

    /** Calibrated at an effort of 40, which is a standard deviation of about 20 on the middle channel. */
    private Wearer madeUp(int channels, double rate) {
        Signal signal = Signal.of(channels, rate);
        return new Wearer("made up", signal, List.of(muscle(signal, 3, 0), muscle(signal, 3, 40)), List.of());
    }

    @Test
    void withNoCalibrationHumIsToldFromTheQuietestSignalSoFarAndMuscleIsNot() {
        Signal signal = Signal.of(8, 1000);
        InterferenceMonitor monitor =
                InterferenceMonitor.fit(signal, List.of(), Set.of(), 200).orElseThrow();
        assertThat(play(monitor, signal, muscle(signal, 2, 0))).containsOnly(Reaction.CLEAR);
        assertThat(play(monitor, signal, muscle(signal, 5, 200))).containsOnly(Reaction.CLEAR);

        double[][] humming = muscle(signal, 1, 0);
        for (int i = 0; i < humming.length; i++) {
            for (int c = 0; c < 8; c++) humming[i][c] += 100 * Trouble.HUM_50.at(i / signal.rate(), c, random);
        }
        assertThat(play(monitor, signal, humming).subList(10, 20)).containsOnly(Reaction.HOLD);

        InterferenceMonitor begunInHum =
                InterferenceMonitor.fit(signal, List.of(), Set.of(), 200).orElseThrow();
        assertThat(play(begunInHum, signal, humming).subList(10, 20)).containsOnly(Reaction.HOLD);
        assertThat(play(begunInHum, signal, muscle(signal, 2, 0))).endsWith(Reaction.CLEAR);
    }

    private static List<Reaction> play(InterferenceMonitor monitor, Signal signal, double[][] frames) {
        List<Reaction> reactions = new ArrayList<>();
        for (int i = 0; i < frames.length; i++) {
            monitor.accept(frames[i]);
            if ((i + 1) % signal.frames(STEP_SECONDS) == 0) reactions.add(monitor.judge());
        }
        return reactions;
    }

    /** Adds trouble of a size that depends on the time, or puts it in place of all but the first frame's values. */
    private double[][] spoil(
            Signal signal, double[][] frames, Trouble trouble, boolean added, DoubleUnaryOperator size) {
        double[][] spoilt = new double[frames.length][signal.channels()];
        for (int i = 0; i < frames.length; i++) {
            double[] base = frames[added ? i : 0];
            double time = i / signal.rate();
            Arrays.setAll(spoilt[i], c -> base[c] + size.applyAsDouble(time) * trouble.at(time, c, random));
        }
        return spoilt;
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 300, 500, 1000, 2000})
    void suddenTroubleStopsTheFirstStepHoldsInHalfASecondAndEnds(double rate) {
        Wearer wearer = madeUp(rate == 2000 ? 64 : 8, rate);
        Signal signal = wearer.signal();
        InterferenceMonitor monitor = wearer.monitor();
        for (Trouble trouble : Trouble.values()) {
            for (double size : new double[] {150, 1000, 1e6}) {
                for (int variant = 0; variant < 4; variant++) {
                    double effort = variant % 2 * 30;
                    boolean added = variant >= 2 && trouble != Trouble.CLIPPING;
                    String what = trouble + " of " + size + " at effort " + effort + (added ? ", added" : "");
                    assertThat(play(monitor, signal, muscle(signal, 1.5, effort))
                                    .subList(20, 30))
                            .as("before " + what)
                            .containsOnly(Reaction.CLEAR);
                    List<Reaction> reactions = play(
                            monitor, signal, spoil(signal, muscle(signal, 1, effort), trouble, added, any -> size));
                    assertThat(reactions).as(what).doesNotContain(Reaction.CLEAR);
                    assertThat(reactions.subList(9, 20)).as(what).containsOnly(Reaction.HOLD);
                    assertThat(monitor.found()).as(what).isEqualTo(trouble.named);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 1000, 2000})
    void troubleThatGrowsSlowlyIsHeldBeforeItIsTwiceAsLoudAsAGesture(double rate) {
        for (Trouble trouble : List.of(Trouble.HUM_50, Trouble.HUM_60, Trouble.NOISE)) {
            Wearer wearer = madeUp(8, rate);
            Signal signal = wearer.signal();
            List<Reaction> reactions = play(
                    wearer.monitor(), signal, spoil(signal, muscle(signal, 10, 0), trouble, true, time -> 8 * time));
            assertThat(reactions.subList(100, 200)).as("%s", trouble).containsOnly(Reaction.HOLD);
        }
    }

    @Test
    void aSingleWildFrameStopsEveryWindowThatHasItWithoutAHold() {
        Wearer wearer = madeUp(8, 1000);
        double[][] frames = muscle(wearer.signal(), 1, 30);
        Arrays.fill(frames[499], 9000);
        List<Reaction> reactions = play(wearer.monitor(), wearer.signal(), frames);
        assertThat(reactions.subList(9, 13)).containsOnly(Reaction.SUSPECT);
        assertThat(reactions).doesNotContain(Reaction.HOLD).endsWith(Reaction.CLEAR);
    }

    @Test
    void channelsStuckAtTheRailAreClipping() {
        Wearer wearer = madeUp(8, 200);
        InterferenceMonitor monitor = wearer.monitor();
        double[][] railed = new double[200][8];
        for (double[] frame : railed) Arrays.fill(frame, 5127);
        play(monitor, wearer.signal(), muscle(wearer.signal(), 1, 0));
        assertThat(play(monitor, wearer.signal(), railed))
                .doesNotContain(Reaction.CLEAR)
                .endsWith(Reaction.HOLD);
        assertThat(monitor.found()).isEqualTo(Interference.CLIPPING);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 64})
    void oneFaultyElectrodeAndAStrongEffortAreLeftAlone(int channels) {
        Wearer wearer = madeUp(channels, 1000);
        Signal signal = wearer.signal();
        for (Trouble trouble : Trouble.values()) {
            double[][] frames = muscle(signal, 2, 160);
            for (int i = 500; i < frames.length; i++) frames[i][0] = 1e4 * trouble.at(i / signal.rate(), 0, random);
            assertThat(play(wearer.monitor(), signal, frames)).containsOnly(Reaction.CLEAR);
        }
    }

    @Test
    void whatWasCalibratedIsNoTrouble() {
        Signal signal = Signal.of(8, 1000);
        for (Trouble trouble : Trouble.values()) {
            double[][] rest = muscle(signal, 3, 0);
            double[][] gesture = spoil(signal, rest, trouble, false, any -> 100);
            Wearer wearer = new Wearer("odd", signal, List.of(rest, gesture), List.of());
            assertThat(play(wearer.monitor(), signal, spoil(signal, rest, trouble, false, any -> 150)))
                    .containsOnly(Reaction.CLEAR);
        }
    }

    @Test
    void aFlatCalibrationGivesNoMonitor() {
        Repetition flat = Repetition.labelled("rest", new double[400][8], 0, 0, "flat");
        assertThat(InterferenceMonitor.fit(Signal.of(8, 200), List.of(flat), Set.of(), 40))
                .isEmpty();
    }

    @Test
    void aStepDoesNotAllocate() {
        Wearer wearer = madeUp(64, 2000);
        InterferenceMonitor monitor = wearer.monitor();
        double[][] frames = muscle(wearer.signal(), 0.05, 80);
        Allocations.assertNone(() -> {
            for (double[] frame : frames) monitor.accept(frame);
            monitor.judge();
        });
    }

    /** Prints the figures of docs/accuracy.md. */
    @Test
    void healthyWearersAreNeverHeldAndTroubleOnTheirSignalIs() {
        int[] healthy = new int[Reaction.values().length];
        Map<String, Tally> tallies = new TreeMap<>();
        Wearer.each().forEach(wearer -> {
            InterferenceMonitor monitor = wearer.monitor();
            double[][] all =
                    wearer.recordings().stream().flatMap(Arrays::stream).toArray(double[][]::new);
            List<Reaction> reactions = play(monitor, wearer.signal(), all);
            assertThat(reactions.indexOf(Reaction.HOLD))
                    .as("the first hold of " + wearer.name())
                    .isNegative();
            reactions.forEach(reaction -> healthy[reaction.ordinal()]++);
            double strongest = strongest(wearer);
            for (int times : new int[] {1, 2, 5, 20}) {
                for (Trouble trouble : Trouble.values()) {
                    Tally tally = tallies.computeIfAbsent("%2d x %s".formatted(times, trouble), any -> new Tally());
                    for (int trial = 0; trial < 10; trial++) tryOn(wearer, monitor, trouble, times * strongest, tally);
                }
            }
        });
        System.out.println("healthy steps that were clear, suspect and held: " + Arrays.toString(healthy));
        tallies.forEach((what, tally) -> System.out.println(what + ": " + tally));
        assertThat(healthy[Reaction.SUSPECT.ordinal()]).isLessThan(healthy[Reaction.CLEAR.ordinal()] / 2000);
        tallies.forEach((what, tally) -> {
            if (what.startsWith("20")) assertThat(tally.held).as(what).isEqualTo(tally.trials);
            if (what.startsWith("20")) assertThat(tally.stopped).as(what).isEqualTo(tally.trials);
            if (what.startsWith(" 5")) assertThat(tally.stopped).as(what).isGreaterThan(tally.trials * 9 / 10);
        });
    }

    /** Trouble begins at any sample of the calibration, so at rest or in a gesture, and anywhere within a step. */
    private void tryOn(Wearer wearer, InterferenceMonitor monitor, Trouble trouble, double size, Tally tally) {
        Signal signal = wearer.signal();
        int second = signal.frames(1);
        double[][] calibration =
                wearer.calibration().stream().flatMap(Arrays::stream).toArray(double[][]::new);
        int from = random.nextInt(calibration.length - 2 * second);
        int onset = second + random.nextInt(signal.frames(STEP_SECONDS));
        double[][] frames = Arrays.copyOfRange(calibration, from, from + 2 * second);
        boolean added = trouble != Trouble.CLIPPING && random.nextBoolean();
        double[][] spoilt =
                spoil(signal, Arrays.copyOfRange(frames, onset, frames.length), trouble, added, any -> size);
        System.arraycopy(spoilt, 0, frames, onset, spoilt.length);
        play(monitor, signal, Arrays.copyOf(calibration, second));
        List<Reaction> reactions = play(monitor, signal, frames).subList(20, 40);
        tally.trials++;
        if (!reactions.contains(Reaction.CLEAR)) tally.stoppedAtOnce++;
        if (!reactions.subList(1, 20).contains(Reaction.CLEAR)) tally.stopped++;
        if (reactions.get(9) == Reaction.HOLD) tally.held++;
    }

    /** The standard deviation of the middle channel in the loudest half second of the calibration. */
    private static double strongest(Wearer wearer) {
        int half = wearer.signal().frames(0.5);
        double strongest = 0;
        for (double[][] frames : wearer.calibration()) {
            for (int from = 0; from + half <= frames.length; from += half) {
                double[][] part = Arrays.copyOfRange(frames, from, from + half);
                double[] levels = IntStream.range(0, wearer.signal().channels())
                        .mapToDouble(channel -> deviation(part, channel))
                        .sorted()
                        .toArray();
                strongest = Math.max(strongest, levels[levels.length / 2]);
            }
        }
        return strongest;
    }

    private static double deviation(double[][] frames, int channel) {
        double sum = 0;
        double squares = 0;
        for (double[] frame : frames) {
            double swing = frame[channel] - frames[0][channel];
            sum += swing;
            squares += swing * swing;
        }
        return Math.sqrt(Math.max(0, squares - sum * sum / frames.length) / frames.length);
    }

    private static final class Tally {
        int trials;
        int stoppedAtOnce;
        int stopped;
        int held;

        @Override
        public String toString() {
            return "of %d, %d stopped from the first step, %d from the second, %d held within 0.5 s"
                    .formatted(trials, stoppedAtOnce, stopped, held);
        }
    }
}
