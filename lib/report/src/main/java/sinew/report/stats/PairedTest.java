package sinew.report.stats;

import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Two-sided tests of whether paired differences centre on zero, as SciPy's {@code ttest_rel} and {@code wilcoxon} make
 * them. What the differences cannot tell is NaN.
 *
 * @param low the lower end of the 95 % confidence interval of the mean
 * @param p of Student's t test
 * @param rankP of Wilcoxon's signed-rank test
 * @param effect Cohen's d for pairs: the mean difference over the differences' standard deviation
 */
public record PairedTest(int pairs, double mean, double low, double high, double p, double rankP, double effect) {
    /** Less than this is rounding error in a score. */
    static final double NEGLIGIBLE = 1e-12;

    public static PairedTest of(double[] differences) {
        Sample sample = new Sample(differences);
        int pairs = sample.size();
        double mean = sample.mean();
        double rankP = SignedRanks.of(differences).p();
        if (pairs < 2) return new PairedTest(pairs, mean, Double.NaN, Double.NaN, Double.NaN, rankP, Double.NaN);
        double deviation = withoutRoundingError(sample.deviation());
        double effect = withoutRoundingError(mean) / deviation;
        TDistribution student = TDistribution.of(pairs - 1);
        double reach = student.inverseCumulativeProbability(0.975) * deviation / Math.sqrt(pairs);
        double p = 2 * student.survivalProbability(Math.abs(effect) * Math.sqrt(pairs));
        return new PairedTest(pairs, mean, mean - reach, mean + reach, p, rankP, effect);
    }

    static double withoutRoundingError(double value) {
        return Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }

    /** True if every pair differs by the same amount, other than 0. The t test's p is then 0, and means nothing. */
    public boolean constant() {
        return Double.isInfinite(effect);
    }
}
