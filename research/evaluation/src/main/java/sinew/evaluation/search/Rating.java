package sinew.evaluation.search;

import java.util.List;
import sinew.evaluation.score.Metric;

/**
 * How a candidate did in cross-validation.
 *
 * @param folds its figure in each fold that has one
 */
public record Rating(Candidate candidate, Metric metric, List<Double> folds) {
    /** The one of highest merit, and the first of them in a tie. */
    public static Rating best(List<Rating> ratings) {
        return ratings.stream()
                .reduce((best, other) -> other.merit() > best.merit() ? other : best)
                .orElseThrow();
    }

    public double mean() {
        return folds.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    public double deviation() {
        double mean = mean();
        return Math.sqrt(
                folds.stream().mapToDouble(fold -> Math.pow(fold - mean, 2)).sum() / folds.size());
    }

    /** The mean minus two standard deviations, which favours what is good in every fold. */
    public double merit() {
        return mean() - 2 * deviation();
    }
}
