package sinew.report.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.inference.TTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * Two-sided tests of whether paired differences centre on zero. What the differences cannot tell is NaN.
 *
 * @param low the lower end of the 95 % confidence interval of the mean
 * @param p of Student's t test
 * @param rankP of Wilcoxon's signed-rank test, without the differences that are zero
 */
public record PairedTest(int pairs, double mean, double low, double high, double p, double rankP) {
    /** Less than this is rounding error in a score. */
    private static final double NEGLIGIBLE = 1e-12;

    public static PairedTest of(double[] differences) {
        Sample sample = new Sample(differences);
        int pairs = sample.size();
        double mean = sample.mean();
        double[] signed = Arrays.stream(differences)
                .filter(difference -> Math.abs(difference) > NEGLIGIBLE)
                .toArray();
        double rankP = signed.length < 2
                ? Double.NaN
                : WilcoxonSignedRankTest.withDefaults().test(signed).getPValue();
        if (pairs < 2 || sample.deviation() < NEGLIGIBLE) {
            return new PairedTest(pairs, mean, Double.NaN, Double.NaN, Double.NaN, rankP);
        }
        double reach = TDistribution.of(pairs - 1).inverseCumulativeProbability(0.975) * sample.standardError();
        double p = TTest.withDefaults().test(differences).getPValue();
        return new PairedTest(pairs, mean, mean - reach, mean + reach, p, rankP);
    }

    /** Holm's adjustment of a family of p values. NaN stays, and does not count. */
    public static double[] holm(double[] p) {
        List<Integer> rising = IntStream.range(0, p.length)
                .filter(i -> !Double.isNaN(p[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = p.clone();
        double floor = 0;
        for (int rank = 0; rank < rising.size(); rank++) {
            floor = Math.min(1, Math.max(floor, (rising.size() - rank) * p[rising.get(rank)]));
            adjusted[rising.get(rank)] = floor;
        }
        return adjusted;
    }
}
