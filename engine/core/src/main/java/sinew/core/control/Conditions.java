package sinew.core.control;

/**
 * What the world imposed on a step. With the samples and the pipeline it fixes the decision, so a recording keeps it.
 * There are few of them, and the loop picks one without allocating.
 *
 * @param hold why the step must be a hold, if it must
 * @param still true while a gesture is being recorded: the model decides, and nothing moves
 * @param late true if adaptation was due and had not arrived
 */
public record Conditions(Cause hold, boolean still, boolean late) {
    private static final Conditions[] ALL = new Conditions[4 * Cause.values().length];

    static {
        for (int i = 0; i < ALL.length; i++) ALL[i] = new Conditions(Cause.values()[i / 4], (i & 2) != 0, (i & 1) != 0);
    }

    public static final Conditions FREE = of(Cause.NONE, false, false);

    public static Conditions of(Cause hold, boolean still, boolean late) {
        return ALL[4 * hold.ordinal() + (still ? 2 : 0) + (late ? 1 : 0)];
    }
}
