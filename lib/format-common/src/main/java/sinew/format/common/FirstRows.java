package sinew.format.common;

import java.util.ArrayList;
import java.util.List;

/** The first rows of a table, by which its columns are judged. It takes more of them while a column has not moved. */
public final class FirstRows {
    private static final int USUAL_ROWS = 4096;
    private static final int MOST_ROWS = 1 << 15;
    private static final int MOST_VALUES = 1 << 21;
    private static final int FEWEST_ROWS = 64;

    private final List<double[]> rows = new ArrayList<>();
    private final int[] rises;
    private final int[] falls;

    public FirstRows(int columns) {
        rises = new int[columns];
        falls = new int[columns];
    }

    /** Takes a copy of a row, with NaN where it has no number, and says whether another is wanted. */
    public boolean add(double[] row) {
        if (!rows.isEmpty()) {
            double[] last = rows.get(rows.size() - 1);
            for (int c = 0; c < row.length; c++) {
                if (row[c] > last[c]) rises[c]++;
                if (row[c] < last[c]) falls[c]++;
            }
        }
        rows.add(row.clone());
        if (rows.size() < FEWEST_ROWS) return true;
        if (rows.size() == MOST_ROWS || rows.size() * row.length >= MOST_VALUES) return false;
        for (int c = 0; c < row.length; c++) {
            boolean lively = 4 * Math.min(rises[c], falls[c]) > rows.size();
            boolean still = Math.max(rises[c], falls[c]) < 2 && !Double.isNaN(row[c]);
            if (still || (!lively && rows.size() < USUAL_ROWS)) return true;
        }
        return false;
    }

    public double[] column(int index) {
        double[] column = new double[rows.size()];
        for (int r = 0; r < column.length; r++) column[r] = rows.get(r)[index];
        return column;
    }
}
