package sinew.format.common;

import sinew.api.BadInputException;

/** The sizes beyond which a file is refused. */
public final class Limits {
    public static final int COLUMNS = 8192;
    public static final int LINE_BYTES = 1 << 20;
    public static final int NESTING = 32;

    /** Variables or streams in one file. */
    public static final int ENTRIES = 100_000;

    /** Markers or annotations that serve as labels. */
    public static final int EVENTS = 2_000_000;

    /** One piece that has to be held in memory: a chunk or a data record. */
    public static final int BLOCK_BYTES = 1 << 28;

    private Limits() {}

    /** Returns the count, if it is within the limit. */
    public static int check(long count, int limit, String what) {
        if (count < 0 || count > limit) {
            throw new BadInputException(
                    "it has " + Long.toUnsignedString(count) + " " + what + ", but the limit is " + limit);
        }
        return (int) count;
    }
}
