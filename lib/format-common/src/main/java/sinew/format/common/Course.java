package sinew.format.common;

import java.util.Arrays;

/** How the values of a column run from row to row. */
public enum Course {
    TOO_FEW,
    FLAT,
    /** Whole numbers that rise steadily, and may start again. */
    COUNTER,
    /** Other numbers that rise steadily. */
    CLOCK,
    /** A few whole numbers, each held for long, as labels and digital pins are. */
    STEPS,
    /** As an envelope, a force or an angle runs. */
    SMOOTH,
    /** As raw EMG runs. */
    ROUGH;

    private static final int FEWEST = 8;
    private static final int FEWEST_WITH_JITTER = 64;
    private static final int BLOCKS = 8;
    private static final int SHORTEST_ROUND = 9;
    private static final int MOST_ROWS_PER_TICK = 40;
    private static final int SHORTEST_STEP = 4;
    private static final int MOST_LEVELS = 64;

    /** The size of a step over the spread of the values. White noise has 1.4, and mains hum at 4 kHz 0.08. */
    private static final double LEAST_ROUGHNESS = 0.07;

    public static Course of(double[] all) {
        double[] values = finite(all);
        if (values.length < FEWEST) return TOO_FEW;
        double[] steps = new double[values.length - 1];
        double low = values[0];
        double high = values[0];
        int rises = 0;
        int falls = 0;
        for (int i = 0; i < steps.length; i++) {
            steps[i] = values[i + 1] - values[i];
            if (steps[i] > 0) rises++;
            if (steps[i] < 0) falls++;
            low = Math.min(low, values[i + 1]);
            high = Math.max(high, values[i + 1]);
        }
        if (low == high) return FLAT;
        if (falls * SHORTEST_ROUND <= values.length) {
            if (Clock.unixPerSecond(low).isPresent() && rises > SHORTEST_ROUND * falls) return CLOCK;
            if (rises >= Math.max(FEWEST - 1, steps.length / MOST_ROWS_PER_TICK) && isSteady(steps, high - low)) {
                return areWhole(values) ? COUNTER : CLOCK;
            }
        }
        if (isStepwise(values, steps)) return STEPS;
        return spread(steps) < LEAST_ROUGHNESS * spread(values) ? SMOOTH : ROUGH;
    }

    /** Whether it could be a muscle's signal. */
    public boolean isAlive() {
        return this == SMOOTH || this == ROUGH;
    }

    public boolean rises() {
        return this == COUNTER || this == CLOCK;
    }

    private static double[] finite(double[] values) {
        double[] finite = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value)) finite[count++] = value;
        }
        return Arrays.copyOf(finite, count);
    }

    static boolean areWhole(double[] values) {
        for (double value : values) {
            if (Math.abs(value - Math.rint(value)) > 0) return false;
        }
        return true;
    }

    /** Most parts must rise alike, to within the jitter of one step. A growing envelope does not. */
    private static boolean isSteady(double[] steps, double range) {
        if (Arrays.stream(steps).anyMatch(step -> step < 0 && step > -range / 2)) return false;
        double[] forward = Arrays.stream(steps).filter(step -> step >= 0).toArray();
        double[] sorted = Arrays.stream(forward).sorted().toArray();
        double jitter = sorted[sorted.length - 1 - sorted.length / 50] - sorted[0];
        if (steps.length < FEWEST_WITH_JITTER) return jitter <= sorted[0] / 4;
        int length = forward.length / BLOCKS;
        double[] blocks = new double[BLOCKS];
        for (int i = 0; i < length * BLOCKS; i++) blocks[i / length] += forward[i];
        Arrays.sort(blocks);
        return blocks[1] > 0 && blocks[BLOCKS - 2] - blocks[1] <= blocks[1] / 50 + 2 * jitter;
    }

    private static boolean isStepwise(double[] values, double[] steps) {
        int changed = -SHORTEST_STEP;
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] == 0) continue;
            if (i - changed < SHORTEST_STEP) return false;
            changed = i;
        }
        double[] levels = Arrays.stream(values).distinct().toArray();
        return areWhole(levels)
                && (levels.length == 2 || Arrays.stream(levels).allMatch(level -> Math.abs(level) <= MOST_LEVELS));
    }

    private static double spread(double[] values) {
        double mean = 0;
        for (double value : values) mean += value / values.length;
        double squares = 0;
        for (double value : values) squares += (value - mean) * (value - mean);
        return Math.sqrt(squares / values.length);
    }
}
