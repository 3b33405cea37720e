package sinew.learner.common;

import java.util.Arrays;
import sinew.api.BadInputException;
import sinew.api.PlainData;

/** Reads a saved model and checks its shapes, so that damage is found on loading and never on the loop. */
public record Saved(PlainData data) {
    /** Stands for a number of rows or columns that is not known in advance. */
    public static final int ANY = -1;

    /** A rectangular table with at least one row. */
    public double[][] matrix(String name, int rows, int columns) {
        double[][] table = data.table(name);
        require(name, table.length > 0 && (rows == ANY || table.length == rows));
        int width = columns == ANY ? table[0].length : columns;
        require(name, Arrays.stream(table).allMatch(row -> row.length == width));
        return table;
    }

    public double[] row(String name, int length) {
        return matrix(name, 1, length)[0];
    }

    /** A row of whole numbers from 0 up to, but not including, {@code bound}. */
    public int[] indices(String name, int length, int bound) {
        return indices(name, row(name, length), bound);
    }

    public static int[] indices(String name, double[] row, int bound) {
        require(name, Arrays.stream(row).allMatch(value -> isIndex(value, 0, bound)));
        return Arrays.stream(row).mapToInt(value -> (int) value).toArray();
    }

    /** A whole number of at least 1. */
    public int count(String name) {
        double count = data.number(name);
        require(name, isIndex(count, 1, Integer.MAX_VALUE));
        return (int) count;
    }

    /** Whether this is a whole number from {@code least} up to, but not including, {@code bound}. */
    public static boolean isIndex(double value, int least, int bound) {
        return value >= least && value < bound && value == Math.rint(value);
    }

    public static void require(String name, boolean sound) {
        if (!sound) throw new BadInputException("the saved model is damaged at '" + name + "': train it again");
    }

    /** Whole numbers in the form that plain data holds. */
    public static double[] numbers(int[] values) {
        return Arrays.stream(values).asDoubleStream().toArray();
    }
}
