package sinew.format.arrays;

import java.io.IOException;
import java.util.List;
import sinew.api.format.Header;

/** Rows that have been found to be a recording. */
record Frames(
        Header header,
        int count,
        List<Series> channels,
        List<Series> targets,
        Marks labels,
        Marks repetitions,
        List<String> warnings) {

    static void read(List<Series> columns, int row, double[] out) throws IOException {
        for (int c = 0; c < columns.size(); c++) out[c] = columns.get(c).at(row);
    }
}
