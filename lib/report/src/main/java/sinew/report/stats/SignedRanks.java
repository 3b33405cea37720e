package sinew.report.stats;

import static sinew.report.stats.PairedTest.NEGLIGIBLE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Wilcoxon's signed-rank test. Commons Statistics has one, but with a single tie it turns to the normal approximation,
 * which is poor for the ten or so subjects of a study.
 *
 * @param pairs how many differences there are, zeros included
 * @param ranks of the sizes of the differences that are not zero, doubled so that a tie's mean rank is whole
 * @param positive the sum of those ranks whose difference is positive
 */
record SignedRanks(int pairs, int[] ranks, int positive, boolean tied) {
    // SciPy's limits for the exact test.
    private static final int MOST_EXACT = 50;
    private static final int MOST_EXACT_WITH_TIES = 13;

    /** Sizes that differ by rounding error alone are ties. */
    static SignedRanks of(double[] differences) {
        List<Double> rising = Arrays.stream(differences)
                .filter(difference -> Math.abs(difference) >= NEGLIGIBLE)
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .toList();
        int[] ranks = new int[rising.size()];
        boolean tied = ranks.length < differences.length;
        for (int from = 0, to = 0; from < ranks.length; from = to) {
            while (to < ranks.length && Math.abs(rising.get(to)) - Math.abs(rising.get(from)) < NEGLIGIBLE) to++;
            to = Math.max(to, from + 1);
            Arrays.fill(ranks, from, to, from + 1 + to);
            tied |= to - from > 1;
        }
        int positive = 0;
        for (int i = 0; i < ranks.length; i++) positive += rising.get(i) > 0 ? ranks[i] : 0;
        return new SignedRanks(differences.length, ranks, positive, tied);
    }

    double p() {
        if (pairs == 0) return Double.NaN;
        int total = Arrays.stream(ranks).sum();
        int smaller = Math.min(positive, total - positive);
        if (pairs <= (tied ? MOST_EXACT_WITH_TIES : MOST_EXACT)) return Math.min(1, 2 * chanceOfAtMost(smaller));
        double deviation = Math.sqrt(Arrays.stream(ranks)
                        .mapToDouble(rank -> (double) rank * rank)
                        .sum())
                / 2;
        return 2 * NormalDistribution.of(0, 1).cumulativeProbability((smaller - total / 2.0) / deviation);
    }

    /** If each rank were added or left out by the toss of a coin. */
    private double chanceOfAtMost(int limit) {
        double[] chance = new double[limit + 1];
        chance[0] = 1;
        for (int rank : ranks) {
            for (int sum = limit; sum >= 0; sum--)
                chance[sum] = (chance[sum] + (sum < rank ? 0 : chance[sum - rank])) / 2;
        }
        return Arrays.stream(chance).sum();
    }
}
