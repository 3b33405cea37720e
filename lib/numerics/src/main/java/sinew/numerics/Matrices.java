package sinew.numerics;

/** Operations on matrices that are kept as arrays of rows. */
public final class Matrices {
    private static final int ROWS_IN_CACHE = 32;

    private Matrices() {}

    public static double[][] copy(double[][] matrix) {
        return withRows(matrix, matrix.length);
    }

    /** A copy of a matrix that has at least one row, with rows of zeros added to reach that count. */
    public static double[][] withRows(double[][] matrix, int rows) {
        double[][] copy = new double[rows][];
        for (int r = 0; r < rows; r++) copy[r] = r < matrix.length ? matrix[r].clone() : new double[matrix[0].length];
        return copy;
    }

    /** The transpose of a matrix that has at least one row. */
    public static double[][] transpose(double[][] matrix) {
        double[][] columns = new double[matrix[0].length][matrix.length];
        for (int r = 0; r < matrix.length; r++) {
            for (int c = 0; c < columns.length; c++) columns[c][r] = matrix[r][c];
        }
        return columns;
    }

    /** Adds X'X to the upper triangle of a square matrix, where X is {@code rows}. */
    public static void addGram(double[][] upper, double[][] rows) throws InterruptedException {
        for (int first = 0; first < rows.length; first += ROWS_IN_CACHE) {
            if (Thread.interrupted()) throw new InterruptedException();
            double[][] block = new double[Math.min(ROWS_IN_CACHE, rows.length - first)][];
            System.arraycopy(rows, first, block, 0, block.length);
            double[] column = new double[block.length];
            for (int i = 0; i < upper.length; i++) {
                for (int r = 0; r < block.length; r++) column[r] = block[r][i];
                Vectors.addProduct(upper[i], column, block, i);
            }
        }
    }
}
