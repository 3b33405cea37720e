package sinew.core.donning;

/**
 * A circular shift of electrodes that lie in rows, by any fraction of their spacing.
 *
 * @param columns how many electrodes make a row; a ring is one row
 * @param along how far the pattern moves towards higher channels within each row
 * @param across how far it moves towards later rows
 */
record Shift(int columns, double along, double across) {
    /** A smooth pattern after the shift, interpolated between neighbours. */
    double[] apply(double[] pattern) {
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
                + Math.floorMod(channel % columns - right, columns);
    }
}
