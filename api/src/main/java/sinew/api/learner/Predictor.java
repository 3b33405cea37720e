package sinew.api.learner;

import org.osgi.annotation.versioning.ConsumerType;

/** Scores windows in the order of time, for one thread. It may keep state from one to the next. */
@ConsumerType
public interface Predictor {
    /**
     * Writes a finite score for each of the {@linkplain Examples#outputs outputs}. The largest wins, the first of them in
     * a tie. Confidence is the winner's share of the positive scores, so write posteriors or vote shares where there are
     * any, not their logarithms.
     *
     * <p>It runs on the loop: do not block, allocate, change {@code features} or keep either argument.
     */
    void predict(double[] features, double[] scores);

    /**
     * The probability, from 0 to 1, that the window just scored is none of the outputs. Its scores still say which output
     * it would be if it were one. It runs on the loop too.
     */
    default double noneOfThese() {
        return 0;
    }

    /** Says that the next window is not one step after the last, as after a gap or a hold. It runs on the loop too. */
    default void reset() {}
}
