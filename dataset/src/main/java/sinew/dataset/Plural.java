package sinew.dataset;

/** Counts in messages. */
public final class Plural {
    private Plural() {}

    /** Such as "1 session" or "7 sessions". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
