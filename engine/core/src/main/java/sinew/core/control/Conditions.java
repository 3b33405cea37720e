package sinew.core.control;

/**
 * What the world imposed on a step. With the samples and the pipeline it fixes the decision, so a recording keeps it.
 * There are few of them, and the loop picks one without allocating.
 *
 * @param hold why the step must be a hold, if it must
 * @param still true while a gesture is being recorded: the model decides, and nothing moves
 * @param late true if adaptation was due and had not arrived
 * @param suspect true if the window may have interference in it: nothing moves, and nothing is learnt
 */
public record Conditions(Cause hold, boolean still, boolean late, boolean suspect) {
    private static final Conditions[] ALL = new Conditions[8 * Cause.values().length];

    static {
        for (int i = 0; i < ALL.length; i++) {
            ALL[i] = new Conditions(Cause.values()[i / 8], (i & 2) != 0, (i & 1) != 0, (i & 4) != 0);
        }
    }

    public static final Conditions FREE = of(Cause.NONE, false, false);

    public static Conditions of(Cause hold, boolean still, boolean late) {
        return of(hold, still, late, false);
    }

    public Conditions suspecting(boolean interference) {
        return of(hold, still, late, interference);
    }

    private static Conditions of(Cause hold, boolean still, boolean late, boolean suspect) {
        return ALL[8 * hold.ordinal() + (suspect ? 4 : 0) + (still ? 2 : 0) + (late ? 1 : 0)];
    }
}
