package sinew.format.arrays;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** One column of a grid. */
record Series(Grid grid, int column, String name) {
    /** Every column, with those names if they are one for each. */
    static List<Series> of(Grid grid, List<String> names) {
        return IntStream.range(0, grid.columns)
                .mapToObj(column -> new Series(grid, column, names.size() == grid.columns ? names.get(column) : ""))
                .toList();
    }

    static List<String> names(List<Series> columns) {
        return columns.stream().map(Series::name).toList();
    }

    double at(int row) throws IOException {
        return grid.at(row, column);
    }
}
