package sinew.learner.adaptive;

import java.util.Arrays;

/**
 * A steady stretch of signal, merged with later ones that were just like it. Only its count tells how often it came, so
 * ten minutes of one thing weigh no more in the reckoning than a few seconds.
 *
 * @param mean in reduced features
 * @param label the class that the wearer gave, or {@link #UNLABELLED}
 * @param point the mean on the axes of the space
 * @param turnFit the log-likelihood under each of the band's turns
 */
record Contraction(double[] mean, double count, int label, double[] point, double[] turnFit) {
    static final int UNLABELLED = -1;

    /** The count stops here, so that the mean goes on following a slow drift. */
    private static final double MOST = 4;

    static Contraction of(Subspace space, double[] mean, double count, int label) {
        double[] point = space.place(mean);
        double[] turns = space.memory().band().turns();
        double[] fit = new double[turns.length];
        Arrays.fill(
                fit,
                label == UNLABELLED ? space.unknown(0).logDensity(point) - Tuning.UNKNOWN_COST : -Double.MAX_VALUE);
        for (int k = 0; k < space.classes(); k++) {
            if (label != UNLABELLED && label != k) continue;
            StudentDensity density =
                    new StudentDensity(point, Algebra.blend(1, space.novelty(k), 1, space.repetition()));
            for (int t = 0; t < turns.length; t++) {
                fit[t] = Math.max(fit[t], density.logDensity(space.turned(k)[t]));
            }
        }
        return new Contraction(mean, Math.min(MOST, count), label, point, fit);
    }

    boolean labelled() {
        return label != UNLABELLED;
    }

    Contraction mergedWith(Subspace space, double[] other) {
        double share = 1 / (count + 1);
        return of(space, Algebra.blend(1 - share, mean, share, other), count + 1, label);
    }
}
