package sinew.learner.adaptive;

/**
 * The constants that bear on accuracy. Variances are relative to that of windows within a class, and distances are
 * squared and per axis, so none has a unit.
 *
 * <p>On Kanoga's eight motions, halving or doubling one of {@code adaptive}'s constants changes its accuracy by under a
 * point. The exception is half of {@code repetition}, which costs 1.5 points, and 5 when some gestures are rare. Raising
 * {@code repetition} to 0.25 and {@code cut} to 3 helps there, but costs 4 points on all 22 motions and 5 after
 * uncalibrated movements. Constants in other classes have had no such study.
 *
 * @param changeBetween before any day is seen, a class's daily change has this much of the covariance between classes
 * @param changeOfGain and each electrode's log power changes with this variance, as its contact does
 * @param repetition contractions of one class differ by this much of the variance within classes, plus as much of the
 *     daily change
 * @param cut the signal has changed if a split explains this much variance per axis, in independent windows
 * @param shortest the seconds that a stretch must last to be learnt from
 * @param smoothing the weight of a smooth stand-in beside the observed covariance within classes
 * @param conservative true to leave the classes nearly in place until the session shows that the electrodes have moved
 */
record Tuning(
        double changeBetween,
        double changeOfGain,
        double repetition,
        double cut,
        double shortest,
        double smoothing,
        boolean conservative) {
    /** Stored models decide by these, so they stay as they are. */
    static final Tuning ADAPTIVE = new Tuning(0.1, 0, 0.15, 2, 0.3, 0, false);

    /** Continuous signal varies more from one contraction to the next, and much of it is no gesture. */
    static final Tuning PHASES = new Tuning(0.05, 0.05, 0.25, 4, 0.5, 0.25, true);

    /** Before any day is seen, a class's daily change has this much of the covariance within classes. */
    static final double CHANGE_WITHIN = 0.35;

    /** How many observed changes, each one class on one day, that expectation is worth. */
    static final double CHANGE_PRIOR = 40;

    /** The correlation of daily changes between two classes that are alike, beyond what all classes share. */
    static final double KINSHIP = 0.6;

    /** The degrees of freedom of every density. */
    static final double TAILS = 20;

    /** The log-odds against each electrode's worth of turn. */
    static final double TURN_COST = 4;

    /** The log-odds against a contraction being none of the classes. */
    static final double UNKNOWN_COST = 3;

    /** The log-odds against a window lying away from where today's contractions put its class. */
    static final double FALLBACK_COST = 3;

    /** Contractions nearer than this, in variances of a contraction, are merged. */
    static final double MERGE = 1.2;

    /** How many unlabelled days one labelled day is worth. */
    static final double ANCHOR = 2;

    /** The leaky count of ill-fitting contractions at which a session is shelved. */
    static final double ALARM = 3;
}
