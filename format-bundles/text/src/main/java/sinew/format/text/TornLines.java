package sinew.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.Numbers;

/** The lines within a table that are no rows. A few are left out; more mean that the table is misunderstood. */
final class TornLines {
    private static final int MOST_PERCENT = 2;
    private static final int FEWEST_ROWS_FOR_ONE = 20;
    private static final int MOST_BEFORE_THE_END = 1000;
    private static final int NAMED = 5;

    private final List<String> places = new ArrayList<>();
    private String firstFault = "";
    private long count;

    /** Notes so many lines in a row, from that one on. */
    void add(long line, long lines, String fault) {
        if (count == 0) firstFault = "line " + line + ": " + fault;
        if (places.size() < NAMED) places.add(String.valueOf(line));
        else if (places.size() == NAMED) places.add("...");
        count += lines;
    }

    /** Refuses the file if too many lines are torn for so many whole rows. */
    void check(long rows, boolean atEnd) {
        if (count <= (!atEnd ? MOST_BEFORE_THE_END : rows >= FEWEST_ROWS_FOR_ONE ? 1 : 0)) return;
        if (100 * count <= MOST_PERCENT * (rows + count)) return;
        throw new BadInputException(firstFault + "; " + count + " of " + Numbers.count(rows + count, "line")
                + " cannot be read, and at most " + MOST_PERCENT + " % may be left out");
    }

    Optional<String> warning() {
        if (count == 0) return Optional.empty();
        return Optional.of(firstFault
                + (count == 1
                        ? "; it was left out, as a gap that no window spans"
                        : "; " + count + " such lines were left out, as gaps that no window spans (from line "
                                + String.join(", ", places) + ")"));
    }
}
