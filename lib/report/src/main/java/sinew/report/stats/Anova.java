package sinew.report.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * An analysis of variance with one factor: do the groups' means differ at all? What the data cannot tell is NaN.
 *
 * @param freedom the degrees of freedom of the factor
 * @param errorFreedom those of the error
 * @param effect partial eta squared: the factor's share of its own and the error's sums of squares
 */
public record Anova(double f, double freedom, double errorFreedom, double p, double effect) {
    private static final Anova UNKNOWN = new Anova(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** For independent groups, such as different people, as SciPy's {@code f_oneway}. Empty groups are left out. */
    public static Anova oneWay(List<double[]> groups) {
        List<double[]> filled =
                groups.stream().filter(group -> group.length > 0).toList();
        double[] all = filled.stream().flatMapToDouble(Arrays::stream).toArray();
        if (filled.size() < 2 || all.length == filled.size()) return UNKNOWN;
        double error =
                filled.stream().mapToDouble(group -> squares(centred(group))).sum();
        return of(between(filled), error, filled.size() - 1, all.length - filled.size());
    }

    /**
     * For conditions that were all measured on the same subjects. The degrees of freedom have Greenhouse and Geisser's
     * correction, so the conditions' differences need not vary alike.
     *
     * @param conditions a value for each subject, in the same order in each
     */
    public static Anova repeated(List<double[]> conditions) {
        int count = conditions.size();
        int subjects = count == 0 ? 0 : conditions.get(0).length;
        if (conditions.stream().anyMatch(condition -> condition.length != subjects)) {
            throw new IllegalArgumentException("every condition needs a value for every subject");
        }
        if (count < 2 || subjects < 2) return UNKNOWN;
        List<double[]> level = conditions.stream().map(Anova::centred).toList();
        List<double[]> residuals = IntStream.range(0, subjects)
                .mapToObj(s -> centred(level.stream().mapToDouble(one -> one[s]).toArray()))
                .toList();
        double error = residuals.stream().mapToDouble(Anova::squares).sum();
        double products = residuals.stream()
                .flatMapToDouble(a -> residuals.stream().mapToDouble(b -> Math.pow(dot(a, b), 2)))
                .sum();
        double freedom = negligible(error) ? count - 1 : error * error / products;
        return of(between(conditions), error, freedom, freedom * (subjects - 1));
    }

    private static Anova of(double between, double error, double freedom, double errorFreedom) {
        double explained = negligible(between) ? 0 : between;
        double left = negligible(error) ? 0 : error;
        double f = explained / freedom / (left / errorFreedom);
        double p = FDistribution.of(freedom, errorFreedom).survivalProbability(f);
        return new Anova(f, freedom, errorFreedom, p, explained / (explained + left));
    }

    private static boolean negligible(double squares) {
        return Math.sqrt(squares) < PairedTest.NEGLIGIBLE;
    }

    private static double between(List<double[]> groups) {
        double mean = new Sample(groups.stream().flatMapToDouble(Arrays::stream).toArray()).mean();
        return groups.stream()
                .mapToDouble(group -> group.length * Math.pow(new Sample(group).mean() - mean, 2))
                .sum();
    }

    private static double[] centred(double[] values) {
        double mean = new Sample(values).mean();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double squares(double[] values) {
        return dot(values, values);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
