package sinew.core.calibration;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sinew.api.Layout;

/**
 * A circular shift of electrodes that lie in rows, by any fraction of their spacing.
 *
 * @param columns how many electrodes make a row; a ring is one row
 * @param along how far the pattern moves towards higher channels within each row
 * @param across how far it moves towards later rows
 * @param mirrored true if each row first runs the other way, about its first electrode
 */
public record Shift(int columns, double along, double across, boolean mirrored) {
    private static final int STEPS_PER_ELECTRODE = 20;

    /** Every shift of a layout, smallest first so that no shift wins a tie. */
    public static List<Shift> all(Layout layout, boolean mirrored) {
        return steps(layout.rows())
                .boxed()
                .flatMap(across ->
                        steps(layout.columns()).mapToObj(along -> new Shift(layout.columns(), along, across, mirrored)))
                .toList();
    }

    private static DoubleStream steps(int electrodes) {
        return IntStream.range(0, electrodes == 1 ? 1 : electrodes * STEPS_PER_ELECTRODE)
                .mapToDouble(i -> (i % 2 == 0 ? i / 2 : -(i + 1) / 2) / (double) STEPS_PER_ELECTRODE);
    }

    /** How far it goes, where 1 is half-way around. */
    public double halfTurns(Layout layout) {
        return 2 * (Math.abs(along) / layout.columns() + Math.abs(across) / layout.rows());
    }

    /** The same shift for values that belong to each electrode and the one so many after it. */
    public Shift forPairs(int apart) {
        return mirrored ? new Shift(columns, along - apart, across, true) : this;
    }

    /** A smooth pattern after the shift, interpolated between neighbours. */
    public double[] apply(double[] pattern) {
        int right = (int) Math.floor(along);
        int down = (int) Math.floor(across);
        double x = along - right;
        double y = across - down;
        int channels = pattern.length;
        double[] shifted = new double[channels];
        for (int c = 0; c < channels; c++) {
            double near = (1 - x) * pattern[source(c, channels, right, down)]
                    + x * pattern[source(c, channels, right + 1, down)];
            double far = (1 - x) * pattern[source(c, channels, right, down + 1)]
                    + x * pattern[source(c, channels, right + 1, down + 1)];
            shifted[c] = (1 - y) * near + y * far;
        }
        return shifted;
    }

    /** The channel that used to lie nearest to where this one lies now. */
    int nearestSource(int channel, int channels) {
        return source(channel, channels, (int) Math.round(along), (int) Math.round(across));
    }

    private int source(int channel, int channels, int right, int down) {
        return Math.floorMod(channel / columns - down, channels / columns) * columns
                + Math.floorMod((mirrored ? -1 : 1) * (channel % columns - right), columns);
    }
}
