package sinew.core.electrodes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;

/**
 * How loud a wearer's raw calibration was, in the signal's own unit. A level is {@link RecentSignal#level} over 0.2 s.
 *
 * @param channels the few that stand for all, spread over those that work
 * @param rest the level of the quietest stretches
 * @param effort the level of the loudest stretches
 * @param change {@link RecentSignal#change} in the loudest stretches
 * @param lows for each of the channels, its usual value less the widest swing that is common on any channel
 * @param highs the same upwards
 */
record CalibratedLevels(int[] channels, double rest, double effort, double change, double[] lows, double[] highs) {
    /** Trouble on all channels shows on any few, so a grid costs no more than an armband. */
    static final int MOST_CHANNELS = 8;

    private static final int SPAN = RecentSignal.LONGEST - 1;

    /** Shares of the calibration, so that one dropout or knock in it sets no level. */
    private static final double QUIET = 0.05;

    private static final double LOUD = 0.98;

    /** Of the loudest channel. Each calibrated gesture may leave most channels quiet, and a clench will not. */
    private static final double SPREAD = 1 / 3.0;

    /** Empty if there is no signal to measure. */
    static Optional<CalibratedLevels> of(Signal signal, List<Repetition> calibration, Set<Integer> silenced) {
        int[] working = IntStream.range(0, signal.channels())
                .filter(channel -> !silenced.contains(channel) && ElectrodeFaults.varies(channel, calibration))
                .toArray();
        if (working.length == 0) return Optional.empty();
        int[] channels = spread(working);
        RecentSignal recent = new RecentSignal(channels.length, signal.rate());
        DoubleStream.Builder levels = DoubleStream.builder();
        DoubleStream.Builder peaks = DoubleStream.builder();
        DoubleStream.Builder changes = DoubleStream.builder();
        List<DoubleStream.Builder> values =
                Arrays.stream(channels).mapToObj(any -> DoubleStream.builder()).toList();
        play(signal, calibration, channels, recent, () -> {
            if (!recent.look(SPAN)) return;
            levels.add(recent.level());
            peaks.add(recent.peak());
            recent.lookClosely(SPAN);
            changes.add(recent.change());
            for (int c = 0; c < channels.length; c++) values.get(c).add(recent.newest(c));
        });
        double[] sorted = levels.build().sorted().toArray();
        if (sorted.length == 0 || quantile(sorted, LOUD) == 0) return Optional.empty();
        double loud = quantile(sorted, LOUD);
        double effort = Math.max(loud, SPREAD * quantile(peaks.build().sorted().toArray(), LOUD));
        double[] usual = new double[channels.length];
        double swing = 2 * effort;
        for (int c = 0; c < channels.length; c++) {
            double[] own = values.get(c).build().sorted().toArray();
            usual[c] = quantile(own, 0.5);
            swing = Math.max(swing, Math.max(quantile(own, LOUD) - usual[c], usual[c] - quantile(own, 1 - LOUD)));
        }
        double far = swing;
        return Optional.of(new CalibratedLevels(
                channels,
                quantile(sorted, QUIET),
                effort,
                quantile(changes.build().sorted().toArray(), LOUD) * effort / loud,
                Arrays.stream(usual).map(value -> value - far).toArray(),
                Arrays.stream(usual).map(value -> value + far).toArray()));
    }

    /** For a wearer of whom nothing is known: no level is too high. */
    static CalibratedLevels unknown(Signal signal, Set<Integer> silenced) {
        int[] channels = spread(IntStream.range(0, signal.channels())
                .filter(channel -> !silenced.contains(channel))
                .toArray());
        double any = Double.POSITIVE_INFINITY;
        double[] lows = new double[channels.length];
        double[] highs = new double[channels.length];
        Arrays.fill(lows, -any);
        Arrays.fill(highs, any);
        return new CalibratedLevels(channels, any, any, any, lows, highs);
    }

    /** From the first to the last, which on a grid is a diagonal and not one column. */
    private static int[] spread(int[] working) {
        int[] channels = new int[Math.min(MOST_CHANNELS, working.length)];
        Arrays.setAll(channels, i -> working[i * (working.length - 1) / Math.max(1, channels.length - 1)]);
        return channels;
    }

    /** Puts the calibration through {@code recent}, and stops every 0.2 s. */
    static void play(Signal signal, List<Repetition> calibration, int[] channels, RecentSignal recent, Runnable stop) {
        int every = (int) Math.ceil(0.2 * signal.rate());
        for (Repetition repetition : calibration) {
            recent.clear();
            for (int i = 0; i < repetition.length(); i++) {
                recent.add(repetition.frames()[repetition.start() + i], channels);
                if ((i + 1) % every == 0) stop.run();
            }
        }
        recent.clear();
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) (share * sorted.length)];
    }
}
