package sinew.report.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A way to raise p values so that they allow for the number of tests that were made. */
public enum Correction {
    HOLM("Holm"),
    /** Never more powerful than Holm's. It is here for the papers that use it. */
    BONFERRONI("Bonferroni");

    private final String author;

    Correction(String author) {
        this.author = author;
    }

    /** The corrected values, in the same order. NaN stays, and does not count. */
    public double[] apply(double[] p) {
        List<Integer> rising = IntStream.range(0, p.length)
                .filter(i -> !Double.isNaN(p[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] corrected = p.clone();
        double floor = 0;
        for (int rank = 0; rank < rising.size(); rank++) {
            int factor = this == HOLM ? rising.size() - rank : rising.size();
            floor = Math.min(1, Math.max(floor, factor * p[rising.get(rank)]));
            corrected[rising.get(rank)] = floor;
        }
        return corrected;
    }

    @Override
    public String toString() {
        return author;
    }
}
