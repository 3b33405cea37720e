package sinew.core.session;

/** Decides when a wearer is prompted to realign, so that a prompt neither interrupts nor nags. Times are in seconds. */
final class PromptTiming {
    /** Without usable signal for so long, the band may have been off. */
    private static final double OFF_SECONDS = 10;

    private static final double RESTING_SECONDS = 2;

    /** It doubles with each prompt in a row that is ignored. */
    private static final double QUIET_SECONDS = 600;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private boolean due = true;

    /** A band that lies on a table sends signal too, and it looks like rest. */
    private boolean worn;

    private boolean doubting;
    private double absentSince = NEVER;
    private double restingSince = NEVER;
    private double quietUntil = -NEVER;
    private int ignoredInARow;

    void signalAbsent(double now) {
        absentSince = Math.min(absentSince, now);
        restingSince = NEVER;
    }

    /** Putting the band on again is also how a wearer asks for another try, unless they ignored the last. */
    void signalPresent(double now) {
        if (now - absentSince >= OFF_SECONDS && (ignoredInARow == 0 || now >= quietUntil)) {
            due = true;
            worn = false;
        }
        absentSince = NEVER;
    }

    /** One spell of doubt is one reason, however long it lasts. */
    void modelDoubts(boolean doubts, double now) {
        if (doubts && !doubting && now >= quietUntil) due = worn = true;
        doubting = doubts;
    }

    boolean due() {
        return due;
    }

    /** True if a prompt is due, and the wearer has now been at rest for long enough. */
    boolean ripe(boolean contracts, boolean busy, double now) {
        worn |= contracts;
        restingSince = contracts || busy ? NEVER : Math.min(restingSince, now);
        return due && worn && now - restingSince >= RESTING_SECONDS;
    }

    /** The reason has gone, as when somebody has calibrated. */
    void dismiss() {
        due = false;
        restingSince = NEVER;
    }

    void prompted(boolean answered, double now) {
        dismiss();
        ignoredInARow = answered ? 0 : ignoredInARow + 1;
        quietUntil = now + Math.scalb(QUIET_SECONDS, Math.max(0, ignoredInARow - 1));
    }
}
