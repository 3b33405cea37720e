package sinew.format.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some columns, read a row at a time. Neighbours in one grid are copied together. */
final class Columns {
    private record Stretch(Series first, int at, int count) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private final double[] factors;

    Columns(List<Series> columns) {
        this(columns, new double[0]);
    }

    /** Each column is multiplied by its factor. */
    Columns(List<Series> columns, double[] factors) {
        this.factors = Arrays.stream(factors).allMatch(factor -> factor == 1) ? new double[0] : factors.clone();
        int start = 0;
        for (int end = 1; end <= columns.size(); end++) {
            if (end < columns.size() && follows(columns.get(end), columns.get(end - 1))) continue;
            stretches.add(new Stretch(columns.get(start), start, end - start));
            start = end;
        }
    }

    private static boolean follows(Series one, Series before) {
        return one.grid().equals(before.grid()) && one.column() == before.column() + 1;
    }

    void read(int row, double[] out) throws IOException {
        for (Stretch stretch : stretches) {
            stretch.first().grid().copy(row, stretch.first().column(), out, stretch.at(), stretch.count());
        }
        for (int c = 0; c < factors.length; c++) out[c] *= factors[c];
    }
}
