package sinew.format.arrays;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Numbers the repetitions of the DELTA data set, which follow each other with no marker between them. */
final class Delta implements Marks {
    private static final int COLUMNS = 65;
    private static final int REPETITION_ROWS = 4000;

    private final Series labels;
    private final Map<Double, Integer> counts = new HashMap<>();
    private double label = Double.NaN;
    private int start;
    private String repetition = "";

    Delta(Series labels) {
        this.labels = labels;
    }

    /** Whether it is the last of 65 columns in a table named like its file, and its first class has whole repetitions. */
    static boolean matches(Series last, String fileName) throws IOException {
        String table = last.grid().variable.path();
        if (last.grid().columns != COLUMNS || !(fileName.startsWith(table + ".") || table.matches("P\\d+_\\d+"))) {
            return false;
        }
        double first = last.at(0);
        int run = 1;
        while (run < last.grid().rows && last.at(run) == first) run++;
        return run % REPETITION_ROWS == 0 && first == Math.rint(first);
    }

    @Override
    public String at(int row) throws IOException {
        double now = labels.at(row);
        if (row == 0 || Double.compare(now, label) != 0 || row - start == REPETITION_ROWS) {
            label = now;
            start = row;
            repetition = counts.merge(now, 1, Integer::sum).toString();
        }
        return repetition;
    }
}
