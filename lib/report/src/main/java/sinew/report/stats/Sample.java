package sinew.report.stats;

import java.util.Arrays;

/** Independent measurements of one quantity. What too few of them cannot tell is NaN. */
public record Sample(double[] values) {
    public int size() {
        return values.length;
    }

    public double mean() {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** With n - 1 degrees of freedom. */
    public double deviation() {
        if (size() < 2) return Double.NaN;
        double mean = mean();
        return Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (size() - 1));
    }

    public double standardError() {
        return deviation() / Math.sqrt(size());
    }

    public double median() {
        if (size() == 0) return Double.NaN;
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(size() - 1) / 2] + sorted[size() / 2]) / 2;
    }

    /** The width of a Gaussian kernel by Scott's rule. */
    public double bandwidth() {
        return deviation() * Math.pow(size(), -0.2);
    }

    /** The kernel estimate of the probability density. */
    public double density(double at) {
        double width = bandwidth();
        double sum = Arrays.stream(values)
                .map(value -> Math.exp(-0.5 * Math.pow((at - value) / width, 2)))
                .sum();
        return sum / (size() * width * Math.sqrt(2 * Math.PI));
    }
}
