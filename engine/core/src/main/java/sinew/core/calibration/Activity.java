package sinew.core.calibration;

import java.util.Arrays;
import java.util.List;

/**
 * How active each channel is in a repetition.
 *
 * @param powers about a moving baseline; for an envelope, about zero
 */
public record Activity(double[] powers) {
    /** Of the mean power: it keeps the noise of quiet channels from deciding anything. */
    private static final double FLOOR = 0.01;

    /** What is measured, as the share of each sample that the baseline takes on. */
    public enum Measure {
        ENVELOPE(0),
        /** Without offset and drift. */
        SWING(0.1),
        /** From one sample to the next, which sheds most hum too, and so parts rest from effort best. */
        STEP(1);

        private final double following;

        Measure(double following) {
            this.following = following;
        }

        public static Measure forPattern(boolean envelope) {
            return envelope ? ENVELOPE : SWING;
        }

        public static Measure forEffort(boolean envelope) {
            return envelope ? ENVELOPE : STEP;
        }
    }

    public static Activity of(Repetition repetition, Measure measure) {
        double[][] frames = repetition.frames();
        double[] powers = new double[frames[0].length];
        double[] baseline =
                measure == Measure.ENVELOPE ? new double[powers.length] : frames[repetition.start()].clone();
        for (int i = repetition.start(); i < repetition.end(); i++) {
            for (int c = 0; c < powers.length; c++) {
                double swing = frames[i][c] - baseline[c];
                powers[c] += swing * swing / repetition.length();
                baseline[c] += measure.following * swing;
            }
        }
        return new Activity(powers);
    }

    /** The geometric mean, so that one strong repetition does not outweigh the others. */
    public static Activity typical(List<Repetition> repetitions, Measure measure) {
        double[] logs = new double[repetitions.get(0).frames()[0].length];
        for (Repetition repetition : repetitions) {
            double[] powers = of(repetition, measure).powers;
            Arrays.setAll(logs, c -> logs[c] + StrictMath.log(powers[c]) / repetitions.size());
        }
        return new Activity(Arrays.stream(logs).map(StrictMath::exp).toArray());
    }

    /** The root mean square over these channels. */
    public double level(int[] channels) {
        return Math.sqrt(
                Arrays.stream(channels).mapToDouble(c -> powers[c]).average().orElse(0));
    }

    /** The logarithm of each channel's amplitude, with a floor set by these channels. */
    public double[] profile(int[] channels) {
        double level = level(channels);
        double floor = Math.max(FLOOR * level * level, Double.MIN_NORMAL);
        return Arrays.stream(powers)
                .map(power -> StrictMath.log(power + floor) / 2)
                .toArray();
    }
}
