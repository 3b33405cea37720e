package sinew.learner.adaptive;

/**
 * The constants that bear on accuracy; docs/calibrate-once.md shows how each fares on a subject left out. Variances are
 * relative to that of windows within a class, and distances are squared and per axis, so none has a unit.
 */
final class Tuning {
    /** Before any day is seen, a class's daily change is this much of the covariance within classes... */
    static final double CHANGE_WITHIN = 0.35;

    /** ...and this much of the covariance between them. */
    static final double CHANGE_BETWEEN = 0.1;

    /** How many observed changes, each one class on one day, that expectation is worth. */
    static final double CHANGE_PRIOR = 40;

    /** Contractions of one class differ by this much of the variance within classes, plus as much of the daily change. */
    static final double REPETITION = 0.15;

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

    /** The signal has changed if a split explains this much variance per axis, in independent windows. */
    static final double CUT = 2;

    /** Contractions nearer than this, in variances of a contraction, are merged. */
    static final double MERGE = 1.2;

    /** How many unlabelled days one labelled day is worth. */
    static final double ANCHOR = 2;

    /** The leaky count of ill-fitting contractions at which a session is shelved. */
    static final double ALARM = 3;

    private Tuning() {}
}
