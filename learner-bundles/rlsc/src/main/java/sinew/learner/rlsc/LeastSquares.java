package sinew.learner.rlsc;

import java.util.Arrays;
import java.util.Optional;
import sinew.api.PlainData;
import sinew.api.learner.Examples;
import sinew.api.learner.Predictor;
import sinew.learner.common.Saved;
import sinew.learner.common.Training;
import sinew.numerics.Cholesky;
import sinew.numerics.Matrices;
import sinew.numerics.Vectors;

/**
 * The solution W of (X'X + lambda I) W = X'Y, with what it takes to add rows to X and Y. Its size does not depend on how
 * many it has seen.
 *
 * @param factor the {@linkplain Cholesky#triangle Cholesky factor} of X'X + lambda I
 * @param moments X'Y, as a row for each output
 * @param weights W, as a row for each output
 */
record LeastSquares(Basis basis, double[][] factor, double[][] moments, double[][] weights) {
    /** Rows are expanded this many at a time, so that they stay in the cache and a long recording needs little memory. */
    private static final int BLOCK = 32;

    static LeastSquares fit(Basis basis, double lambda, Examples examples) throws InterruptedException {
        double[] penalties = basis.penalties(lambda);
        double[][] gram = new double[basis.size()][basis.size()];
        for (int i = 0; i < gram.length; i++) gram[i][i] = penalties[i];
        double[][] moments = new double[examples.outputs().size()][basis.size()];
        for (int first = 0; first < examples.size(); first += BLOCK) {
            Matrices.addGram(gram, expandBlock(basis, examples, first, moments));
        }
        Optional<Cholesky> factor = Cholesky.of(gram);
        if (factor.isPresent()) return solve(basis, factor.get(), moments);
        // Rounding has swallowed lambda beside large, collinear features. Rotations are slower, but never square them.
        return addRows(basis, Cholesky.ofDiagonal(penalties), new double[moments.length][basis.size()], examples);
    }

    /** The solution for the rows so far and these, by rank-one updates. */
    LeastSquares plus(Examples examples) throws InterruptedException {
        Training.requireSequel(basis.width(), outputs(), examples);
        return addRows(
                basis,
                Cholesky.ofTriangle(factor),
                Matrices.withRows(moments, examples.outputs().size()),
                examples);
    }

    private static LeastSquares addRows(Basis basis, Cholesky factor, double[][] moments, Examples examples)
            throws InterruptedException {
        for (int first = 0; first < examples.size(); first += BLOCK) {
            Training.stopIfInterrupted();
            factor.update(expandBlock(basis, examples, first, moments));
        }
        return solve(basis, factor, moments);
    }

    /** Returns the terms of a block of rows, after adding them to {@code moments}. */
    private static double[][] expandBlock(Basis basis, Examples examples, int first, double[][] moments) {
        double[][] block = new double[Math.min(BLOCK, examples.size() - first)][basis.size()];
        for (int r = 0; r < block.length; r++) {
            basis.expand(examples.features(first + r), block[r]);
            double[] target = examples.target(first + r);
            for (int output = 0; output < target.length; output++) {
                if (target[output] != 0) Vectors.addScaled(moments[output], target[output], block[r]);
            }
        }
        return block;
    }

    private static LeastSquares solve(Basis basis, Cholesky factor, double[][] moments) {
        double[][] weights = Arrays.stream(moments).map(factor::solve).toArray(double[][]::new);
        return new LeastSquares(basis, factor.triangle(), moments, weights);
    }

    int outputs() {
        return weights.length;
    }

    /** Writes xW. */
    Predictor regression() {
        double[] terms = new double[basis.size()];
        return (features, scores) -> {
            basis.expand(features, terms);
            for (int output = 0; output < weights.length; output++)
                scores[output] = Vectors.dot(weights[output], terms);
        };
    }

    Predictor classification() {
        return amongLearnt(moments, regression());
    }

    /**
     * The regression, except that a class without rows does not win with its 0 when all the others score less.
     *
     * @param sums a row for each class, all zeros if it had no rows
     */
    static Predictor amongLearnt(double[][] sums, Predictor regression) {
        boolean[] learnt = new boolean[sums.length];
        for (int c = 0; c < learnt.length; c++)
            learnt[c] = Arrays.stream(sums[c]).anyMatch(sum -> sum != 0);
        return (features, scores) -> {
            regression.predict(features, scores);
            double best = Double.NEGATIVE_INFINITY;
            for (int c = 0; c < learnt.length; c++) {
                if (learnt[c]) best = Math.max(best, scores[c]);
            }
            if (best > 0 || best == Double.NEGATIVE_INFINITY) return;
            for (int c = 0; c < learnt.length; c++) {
                if (!learnt[c]) scores[c] = Math.nextDown(best);
            }
        };
    }

    PlainData addTo(PlainData data) {
        return basis.addTo(data).with("factor", factor).with("moments", moments).with("weights", weights);
    }

    static LeastSquares load(Saved saved) {
        Basis basis = Basis.load(saved);
        double[][] factor = saved.data().table("factor");
        Saved.require("factor", factor.length == basis.size());
        for (int i = 0; i < factor.length; i++) Saved.require("factor", factor[i].length == factor.length - i);
        double[][] moments = saved.matrix("moments", Saved.ANY, basis.size());
        return new LeastSquares(basis, factor, moments, saved.matrix("weights", moments.length, basis.size()));
    }
}
