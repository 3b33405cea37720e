package sinew.format.arrays;

import java.io.IOException;
import java.util.List;
import sinew.format.common.Labels;

/** The label or repetition of each row. Rows are asked for once each, in order. */
@FunctionalInterface
interface Marks {
    Marks NONE = row -> "";

    String at(int row) throws IOException;

    /** The numbers themselves; or, given texts, the text that each counts to from 1. */
    static Marks of(Series series, List<String> texts) {
        Labels labels = new Labels();
        return row -> {
            double value = series.at(row);
            return value >= 1 && value <= texts.size() ? texts.get((int) value - 1) : labels.of(value);
        };
    }
}
