package sinew.format.text;

import java.util.Optional;

/** Watches a column of times for rows that do not follow one step after the last. */
final class TimeJumps {
    private static final double TOLERANCE = 0.75;

    private final int column;
    private final double step;
    private double previous = Double.NaN;
    private long count;
    private long firstLine;

    TimeJumps(Optional<Column> clock) {
        column = clock.map(Column::index).orElse(-1);
        step = clock.map(time -> time.perSecond().orElseThrow() / time.rate().orElseThrow())
                .orElse(0.0);
    }

    void see(Cells cells, long line, boolean knownGap) {
        if (column < 0) return;
        double time = cells.value(column);
        if (!knownGap && Math.abs(time - previous - step) > TOLERANCE * step && count++ == 0) firstLine = line;
        previous = time;
    }

    Optional<String> warning() {
        if (count == 0) return Optional.empty();
        return Optional.of("the time jumps at line " + firstLine + (count > 1 ? " and " + (count - 1) + " more" : "")
                + "; the rows were read as if it did not");
    }
}
