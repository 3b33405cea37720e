package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sinew.numerics.Matrices;
import sinew.numerics.Vectors;

/**
 * What a session's contractions say about today. It is worked out afresh from all of them, so an early mistake is undone
 * by later evidence.
 *
 * @param turn how far the band is turned, in electrodes
 * @param shares for each contraction the probability of each class, and last of being none
 * @param priors each class after the turn and what the other classes suggest
 * @param beliefs each class after its own contractions too
 * @param moved false if the electrodes seem to have stayed on since the classes were learnt
 */
record SessionEstimate(
        double turn, double[][] shares, List<MeanEstimate> priors, List<MeanEstimate> beliefs, boolean moved) {
    /** The error of an observed offset, as a share of the daily change. */
    private static final double OFFSET_NOISE = 0.3;

    /** The share of a daily change that is left while the electrodes have stayed on. */
    private static final double UNMOVED = 0.1;

    /** Once the electrodes have moved, an odd contraction is likelier a changed gesture than none... */
    private static final double UNKNOWN_COST_MOVED = 6;

    /** ...and while they have not, it is likelier none. */
    private static final double UNKNOWN_COST_UNMOVED = -3;

    /** In choosing between the two, a few odd contractions do not yet show that the electrodes have moved. */
    private static final double UNKNOWN_COST_STAYING = 2;

    static SessionEstimate of(Subspace space, List<Contraction> contractions) {
        double turn = likeliestTurn(space.memory().band(), contractions);
        if (!space.memory().tuning().conservative()) {
            return of(space, contractions, turn, 1, label(space, contractions, turn, 1, Tuning.UNKNOWN_COST));
        }
        Labelling.Result moved = label(space, contractions, turn, 1, UNKNOWN_COST_MOVED);
        Labelling.Result unmoved = label(space, contractions, 0, UNMOVED, UNKNOWN_COST_STAYING);
        return moved.score() + labelledScore(space, contractions, turn, 1)
                        > unmoved.score() + labelledScore(space, contractions, 0, UNMOVED)
                ? of(space, contractions, turn, 1, moved)
                : of(space, contractions, 0, UNMOVED, label(space, contractions, 0, UNMOVED, UNKNOWN_COST_UNMOVED));
    }

    private static MeanEstimate usual(Subspace space, int label, double turn, double change) {
        return new MeanEstimate(space.usual(label, turn), Algebra.scaled(change, space.novelty(label)));
    }

    /** It starts from the usual means: labelling again with the refined priors would only confirm its own mistakes. */
    private static Labelling.Result label(
            Subspace space, List<Contraction> contractions, double turn, double change, double unknownCost) {
        List<MeanEstimate> usual = IntStream.range(0, space.classes())
                .mapToObj(k -> usual(space, k, turn, change))
                .toList();
        return Labelling.of(contractions, usual, space.repetition(), space.unknown(turn), unknownCost);
    }

    private static double labelledScore(Subspace space, List<Contraction> contractions, double turn, double change) {
        return contractions.stream()
                .filter(Contraction::labelled)
                .mapToDouble(one -> usual(space, one.label(), turn, change)
                        .expecting(Algebra.scaled(1 / one.count(), space.repetition()))
                        .logDensity(one.point()))
                .sum();
    }

    /** The estimate if the classes have changed by that share of a daily change. */
    private static SessionEstimate of(
            Subspace space, List<Contraction> contractions, double turn, double change, Labelling.Result labelling) {
        double[] noise = space.repetition();
        double[][] shares = labelling.shares();
        List<MeanEstimate> priors = priors(space, turn, contractions, shares).stream()
                .map(prior -> new MeanEstimate(prior.mean(), Algebra.scaled(change, prior.variance())))
                .toList();
        List<MeanEstimate> beliefs = new ArrayList<>(priors);
        for (int c = 0; c < shares.length; c++) {
            Contraction contraction = contractions.get(c);
            for (int k = 0; k < beliefs.size(); k++) {
                double count = shares[c][k] * contraction.count();
                if (count > 0) beliefs.set(k, beliefs.get(k).after(contraction.point(), count, noise));
            }
        }
        return new SessionEstimate(turn, shares, priors, beliefs, change > UNMOVED);
    }

    static double likeliestTurn(BandRotation band, List<Contraction> contractions) {
        double[] turns = band.turns();
        double[] fit = Arrays.stream(turns)
                .map(turn -> -Tuning.TURN_COST * Math.abs(turn))
                .toArray();
        for (Contraction contraction : contractions) Vectors.addScaled(fit, 1, contraction.turnFit());
        return turns[Vectors.indexOfMax(fit)];
    }

    /**
     * Each class as the other classes predict it. Gestures that use the same muscles change together, so their offsets
     * from the usual means are a Gaussian process. A class is one observation of it, however often it was seen.
     */
    private static List<MeanEstimate> priors(
            Subspace space, double turn, List<Contraction> contractions, double[][] shares) {
        int classes = space.classes();
        double[][] covariance = Matrices.copy(space.kinship());
        double[][] offsets = new double[classes][space.axes()];
        for (int k = 0; k < classes; k++) {
            double seen = 1e-6;
            double[] usual = space.usual(k, turn);
            for (double[] share : shares) seen += share[k];
            for (int c = 0; c < shares.length; c++) {
                if (shares[c][k] == 0) continue;
                Vectors.addScaled(
                        offsets[k],
                        shares[c][k] / seen,
                        Algebra.minus(contractions.get(c).point(), usual));
            }
            covariance[k][k] += OFFSET_NOISE + 1 / Math.min(1, seen) - 1;
        }
        double[][] precision = Algebra.inverse(covariance);
        double[][] surprises = Algebra.times(precision, offsets);
        List<MeanEstimate> priors = new ArrayList<>();
        for (int k = 0; k < classes; k++) {
            // The identities for leaving one observation out.
            double[] mean = Algebra.blend(1, offsets[k], -1 / precision[k][k], surprises[k]);
            double left = 1 / precision[k][k] - (covariance[k][k] - 1);
            priors.add(new MeanEstimate(
                    Algebra.blend(1, mean, 1, space.usual(k, turn)), Algebra.scaled(left, space.novelty(k))));
        }
        return priors;
    }
}
