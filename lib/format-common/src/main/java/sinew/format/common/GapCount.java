package sinew.format.common;

import java.util.Optional;
import sinew.api.Numbers;

/** Counts the gaps of a file, for one warning. */
public final class GapCount {
    private final String cause;
    private long count;
    private long first;

    /** The cause follows "where", as in "its counter jumps". */
    public GapCount(String cause) {
        this.cause = cause;
    }

    /** Notes a gap after so many samples. */
    public void add(long samples) {
        if (count++ == 0) first = samples;
    }

    public Optional<String> warning() {
        if (count == 0) return Optional.empty();
        return Optional.of("it has " + Numbers.count(count, "gap") + " where " + cause + ", "
                + (count > 1 ? "the first " : "") + "after sample " + first + "; no window spans a gap");
    }
}
