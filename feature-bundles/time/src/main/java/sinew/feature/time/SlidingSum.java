package sinew.feature.time;

import java.util.Arrays;
import sinew.api.Setup;
import sinew.api.Window;

/**
 * A sum with one term for each frame. It is taken in blocks of one step, and a block that the last window had too is not
 * summed again. The order of the additions is the same either way, so the result depends on the window alone.
 */
final class SlidingSum implements Measure {
    /** Shorter blocks cost more to keep than to sum again. */
    private static final int SHORTEST_BLOCK = 4;

    /** What is summed. */
    @FunctionalInterface
    interface Terms {
        /** Adds the terms of the frames from {@code from} up to, but without, {@code to}. */
        void add(Window window, int from, int to, double[] totals);
    }

    private final Terms terms;
    private final int reach;
    private final int blockLength;
    private final double[][] blockSums;
    private final long[] blockPositions;

    /** A frame's term also reads {@code reach} frames before it, so that many at the window's start have none. */
    SlidingSum(Setup setup, int reach, Terms terms) {
        this.terms = terms;
        this.reach = reach;
        blockLength = setup.step();
        int blocks = blockLength < SHORTEST_BLOCK ? 0 : setup.window() / blockLength;
        blockSums = new double[blocks][setup.signal().channels()];
        blockPositions = new long[blocks];
        Arrays.fill(blockPositions, Window.DETACHED);
    }

    @Override
    public void measure(Window window, double[] totals) {
        int blocks = Math.min(blockSums.length, window.length() / blockLength);
        int summed = reach;
        for (int start = window.length() - blocks * blockLength; start < window.length(); start += blockLength) {
            // A block's first terms reach out of it, and so are not kept with it.
            terms.add(window, summed, start + reach, totals);
            double[] sums = sumsOfBlock(window, start);
            for (int c = 0; c < totals.length; c++) totals[c] += sums[c];
            summed = start + blockLength;
        }
        terms.add(window, summed, window.length(), totals);
    }

    private double[] sumsOfBlock(Window window, int start) {
        boolean detached = window.position() == Window.DETACHED;
        long position = detached ? Window.DETACHED : window.position() + start;
        int slot = detached ? 0 : (int) (position / blockLength % blockSums.length);
        if (detached || blockPositions[slot] != position) {
            Arrays.fill(blockSums[slot], 0);
            terms.add(window, start + reach, start + blockLength, blockSums[slot]);
            blockPositions[slot] = position;
        }
        return blockSums[slot];
    }
}
