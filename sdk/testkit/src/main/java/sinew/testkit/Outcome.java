package sinew.testkit;

/**
 * How a {@link Check} ended. It holds only text, so it keeps no class of the plug-in alive.
 *
 * @param reason a line for the plug-in's author; empty if the check passed
 */
public record Outcome(Status status, String reason) {
    /** Only {@link #FAILED} breaks the contract. */
    public enum Status {
        PASSED,
        /** The plug-in works, but could do better: it allocates on the loop, for instance. */
        WARNED,
        FAILED,
        /** The check applies, but did not run: it lacks a setting, a file or hardware. */
        SKIPPED,
        /** The check is of something that this plug-in need not do, such as an update. */
        INAPPLICABLE
    }
}
