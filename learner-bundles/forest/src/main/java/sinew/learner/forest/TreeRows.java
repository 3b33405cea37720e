package sinew.learner.forest;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The rows that one tree learns from, in an order that changes as it is built: the rows that reach a node are those at
 * the positions {@code from} up to, but not including, {@code to}. For one thread.
 */
final class TreeRows {
    private static final int FEW = 40;
    private static final int DIGIT_BITS = 7;
    private static final int DIGITS = 1 << DIGIT_BITS;

    /** Sorting this many rows takes about a millisecond. */
    private static final int ROWS_BETWEEN_PAUSES = 100_000;

    private final RankedTable table;
    private final int[] weights;
    private final int[] rows;
    private final int[] starts = new int[DIGITS];

    /** Each is a rank in the upper half and a row in the lower. */
    private long[] keys;

    private long[] spare;
    private int sinceLastPause;

    private TreeRows(RankedTable table, int[] weights) {
        this.table = table;
        this.weights = weights;
        rows = new int[(int) Arrays.stream(weights).filter(weight -> weight > 0).count()];
        int filled = 0;
        for (int row = 0; row < weights.length; row++) {
            if (weights[row] > 0) rows[filled++] = row;
        }
        keys = new long[rows.length];
        spare = new long[rows.length];
    }

    static TreeRows whole(RankedTable table) {
        int[] weights = new int[table.size()];
        Arrays.fill(weights, 1);
        return new TreeRows(table, weights);
    }

    /** Drawn with replacement. A row that is drawn twice has one position and twice the weight. */
    static TreeRows bootstrap(RankedTable table, RandomGenerator random) {
        int[] weights = new int[table.size()];
        for (int i = 0; i < weights.length; i++) weights[random.nextInt(weights.length)]++;
        return new TreeRows(table, weights);
    }

    RankedTable table() {
        return table;
    }

    int size() {
        return rows.length;
    }

    /** The weight of each class. */
    int[] counts(int from, int to) {
        int[] counts = new int[table.classes()];
        for (int i = from; i < to; i++) counts[table.labels()[rows[i]]] += weights[rows[i]];
        return counts;
    }

    /** Moves the rows that go left to the front, and returns the position of the first that goes right. */
    int partition(int from, int to, int feature, double threshold) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            if (table.value(feature, row) <= threshold) {
                rows[i] = rows[middle];
                rows[middle++] = row;
            }
        }
        return middle;
    }

    /** Sorts a copy of these rows by a feature. The methods below read it, counting from 0. */
    void sort(int from, int to, int feature) {
        int count = to - from;
        int[] ranks = table.ranks()[feature];
        for (int i = 0; i < count; i++) {
            int row = rows[from + i];
            keys[i] = (long) ranks[row] << Integer.SIZE | row;
        }
        if (count <= FEW) {
            insertionSort(count);
        } else {
            int shift = Integer.SIZE;
            for (int rest = table.levels()[feature].length - 1; rest > 0; rest >>= DIGIT_BITS) {
                sortByDigit(count, shift);
                shift += DIGIT_BITS;
            }
        }
        sinceLastPause += count;
        if (sinceLastPause >= ROWS_BETWEEN_PAUSES) {
            sinceLastPause = 0;
            Workers.pause();
        }
    }

    int label(int sorted) {
        return table.labels()[(int) keys[sorted]];
    }

    int weight(int sorted) {
        return weights[(int) keys[sorted]];
    }

    /** Whether the next row has a larger value, so that a threshold can part the two. */
    boolean risesAfter(int sorted) {
        return keys[sorted] >> Integer.SIZE != keys[sorted + 1] >> Integer.SIZE;
    }

    double thresholdAfter(int sorted, int feature) {
        return table.between(feature, (int) keys[sorted], (int) keys[sorted + 1]);
    }

    private void insertionSort(int count) {
        for (int i = 1; i < count; i++) {
            long key = keys[i];
            int at = i;
            for (; at > 0 && keys[at - 1] > key; at--) keys[at] = keys[at - 1];
            keys[at] = key;
        }
    }

    /** One stable pass of a radix sort. */
    private void sortByDigit(int count, int shift) {
        long[] source = keys;
        long[] sorted = spare;
        Arrays.fill(starts, 0);
        for (int i = 0; i < count; i++) starts[digit(source[i], shift)]++;
        int start = 0;
        for (int digit = 0; digit < DIGITS; digit++) {
            int members = starts[digit];
            starts[digit] = start;
            start += members;
        }
        for (int i = 0; i < count; i++) sorted[starts[digit(source[i], shift)]++] = source[i];
        keys = sorted;
        spare = source;
    }

    private static int digit(long key, int shift) {
        return (int) (key >> shift) & (DIGITS - 1);
    }
}
