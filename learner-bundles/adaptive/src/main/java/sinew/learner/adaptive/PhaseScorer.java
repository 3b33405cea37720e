package sinew.learner.adaptive;

import java.util.Arrays;
import sinew.api.learner.Predictor;
import sinew.learner.adaptive.PhaseDensities.Candidate;
import sinew.numerics.Vectors;

/** Scores each window by itself: each output by its likeliest phase, against the movements that were never calibrated. */
final class PhaseScorer implements Predictor {
    /** Windows overlap and the densities are rough, so their odds are softened until they can be multiplied over time. */
    private static final double TEMPER = 0.25;

    /** The log-odds in favour of other movements, whose density is spread wider than they are. */
    private static final double OTHER_BONUS = 1;

    /** Once the electrodes have moved, an odd window is likelier a changed gesture. */
    private static final double OTHER_BONUS_MOVED = -3;

    private final Subspace space;
    private final double otherBonus;
    private final OtherMovements others;
    private final Candidate[] candidates;
    private final int[] sources;
    private final double[] rearranged;
    private final double[] point;
    private final double[] scratch;
    private double noneOfThese;

    PhaseScorer(PhaseDensities densities, Placement placement) {
        space = densities.session().space();
        others = densities.others();
        otherBonus = densities.session().reading().moved() ? OTHER_BONUS_MOVED : OTHER_BONUS;
        candidates = densities.candidates().toArray(Candidate[]::new);
        sources = space.memory()
                .band()
                .sources(placement, space.memory().reduction().features());
        rearranged = new double[sources.length];
        point = new double[space.axes()];
        scratch = new double[space.axes()];
    }

    @Override
    public void predict(double[] features, double[] scores) {
        for (int i = 0; i < sources.length; i++) rearranged[i] = features[sources[i]];
        space.placeFeatures(rearranged, point);
        double none = tempered(others.logDensity(point, scratch) + otherBonus);
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        for (Candidate candidate : candidates) {
            double score = tempered(candidate.density().logDensity(point) - candidate.cost());
            if (candidate.output() < 0) none = Math.max(none, score);
            else scores[candidate.output()] = Math.max(scores[candidate.output()], score);
        }
        int best = Vectors.indexOfMax(scores);
        double lead = scores[best] - none;
        Vectors.softmax(scores);
        noneOfThese = 1 / (1 + Math.exp(lead) / scores[best]);
    }

    private static double tempered(double logDensity) {
        return Double.isFinite(logDensity) ? TEMPER * logDensity : -Double.MAX_VALUE;
    }

    @Override
    public double noneOfThese() {
        return noneOfThese;
    }
}
