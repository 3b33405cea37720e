package sinew.learner.lda;

import java.util.Arrays;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.PlainData;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.learner.common.Saved;
import sinew.numerics.Cholesky;
import sinew.numerics.Vectors;

/** A linear discriminant for each class, on features less their {@code centre}. Scores are posteriors. */
record LdaModel(ClassStatistics statistics, double[] centre, double[][] weights, double[] offsets) implements Model {
    private static final int VERSION = 1;

    /** A feature that varies by less than this share of its mean is constant but for rounding. */
    private static final double ROUNDING = 1e-10;

    static LdaModel of(ClassStatistics statistics, double lambda) {
        double[] centre = statistics.centre();
        double[] deviations = statistics.deviations();
        double[] scales = new double[centre.length];
        Arrays.setAll(scales, i -> deviations[i] > ROUNDING * Math.abs(centre[i]) ? 1 / deviations[i] : 0);
        Cholesky covariance = standardisedCovariance(statistics, scales, lambda);

        double[][] weights = new double[statistics.classes()][centre.length];
        double[] offsets = new double[weights.length];
        for (int c = 0; c < weights.length; c++) {
            double[] mean = statistics.means()[c];
            double[] standardised = new double[centre.length];
            Arrays.setAll(standardised, i -> (mean[i] - centre[i]) * scales[i]);
            double[] direction = covariance.solve(standardised);
            Arrays.setAll(weights[c], i -> direction[i] * scales[i]);
            offsets[c] = -Vectors.dot(direction, standardised) / 2;
        }
        return new LdaModel(statistics, centre, weights, offsets);
    }

    private static Cholesky standardisedCovariance(ClassStatistics statistics, double[] scales, double lambda) {
        double freedom = statistics.degreesOfFreedom();
        double[][] covariance = new double[scales.length][scales.length];
        for (int i = 0; i < scales.length; i++) {
            for (int j = i; j < scales.length; j++) {
                covariance[i][j] = statistics.scatter()[i][j] * scales[i] * scales[j] / freedom;
            }
            covariance[i][i] += lambda;
        }
        return Cholesky.of(covariance)
                .orElseThrow(() ->
                        new BadInputException("lda cannot invert the covariance of these features: raise its lambda"));
    }

    static LdaModel load(PlainData data) {
        Saved saved = new Saved(data.requireVersionAtMost(VERSION));
        double[] counts = data.row("counts");
        double[] centre = data.row("centre");
        int classes = counts.length;
        int width = centre.length;
        ClassStatistics statistics = new ClassStatistics(
                counts, saved.matrix("means", classes, width), saved.matrix("scatter", width, width));
        return new LdaModel(statistics, centre, saved.matrix("weights", classes, width), saved.row("offsets", classes));
    }

    @Override
    public Optional<PlainData> save() {
        return Optional.of(PlainData.ofVersion(VERSION)
                .with("counts", statistics.counts())
                .with("means", statistics.means())
                .with("scatter", statistics.scatter())
                .with("centre", centre)
                .with("weights", weights)
                .with("offsets", offsets));
    }

    @Override
    public Predictor predictor() {
        double[] counts = statistics.counts();
        double[] centred = new double[centre.length];
        return (features, scores) -> {
            for (int i = 0; i < centred.length; i++) centred[i] = features[i] - centre[i];
            for (int c = 0; c < counts.length; c++) {
                scores[c] = counts[c] > 0 ? Vectors.dot(weights[c], centred) + offsets[c] : Double.NEGATIVE_INFINITY;
            }
            Vectors.softmax(scores);
        };
    }
}
