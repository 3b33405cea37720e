package sinew.learner.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Structure transfer (Segev et al. 2017): keeps each split's feature, and chooses its threshold again for new rows. */
final class Strut {
    /** Gains that are equal on paper differ by rounding, which must not decide a tie. */
    private static final double TIE = 1e-12;

    /** A threshold, as the last of the sorted rows that goes left, with its information gain. */
    private record Cut(int last, double information) {}

    /** A cut with its divergence gain. */
    private record Choice(Cut cut, double similarity) {
        boolean beats(@Nullable Choice other) {
            if (other == null || similarity > other.similarity + TIE) return true;
            return similarity >= other.similarity - TIE && cut.information() > other.cut.information() + TIE;
        }
    }

    private final Tree source;
    private final int[][] sourceCounts;
    private final TreeRows sample;
    private final Tree.Builder tree = new Tree.Builder();

    private Strut(Tree source, RankedTable target) {
        this.source = source;
        sourceCounts = source.counts(target.classes());
        sample = TreeRows.whole(target);
    }

    static Tree adapt(Tree source, RankedTable target) {
        Strut strut = new Strut(source, target);
        strut.add(0, 0, target.size());
        return strut.tree.build();
    }

    /** Every threshold lies between two rows, so no node is left without any. */
    private void add(int node, int from, int to) {
        int[] counts = sample.counts(from, to);
        if (source.isLeaf(node) || RankedTable.classesIn(counts) == 1) {
            tree.leaf(counts);
            return;
        }
        int feature = source.feature(node);
        int left = source.left(node);
        int right = source.right(node);
        sample.sort(from, to, feature);
        List<Cut> peaks = peaks(cuts(counts, to - from));
        Choice kept = mostSimilar(peaks, counts, sourceCounts[left], sourceCounts[right]);
        Choice swapped = mostSimilar(peaks, counts, sourceCounts[right], sourceCounts[left]);
        if (kept == null || swapped == null) {
            // The feature is constant here, so the old threshold sends all the rows one way.
            add(sample.partition(from, to, feature, source.threshold(node)) == to ? left : right, from, to);
            return;
        }
        boolean swap = swapped.similarity() > kept.similarity() + TIE;
        double threshold = sample.thresholdAfter((swap ? swapped : kept).cut().last(), feature);
        tree.split(feature, threshold);
        int middle = sample.partition(from, to, feature, threshold);
        add(swap ? right : left, from, middle);
        add(swap ? left : right, middle, to);
    }

    private List<Cut> cuts(int[] counts, int rows) {
        // The entropy of n rows, times n, is n log n less the sum of c log c over the classes.
        double rightSum = Arrays.stream(counts).mapToDouble(Strut::timesLog).sum();
        double leftSum = 0;
        double whole = timesLog(rows) - rightSum;
        int[] left = new int[counts.length];
        List<Cut> cuts = new ArrayList<>();
        for (int i = 0; i < rows - 1; i++) {
            int label = sample.label(i);
            int moved = ++left[label];
            leftSum += timesLog(moved) - timesLog(moved - 1);
            rightSum += timesLog(counts[label] - moved) - timesLog(counts[label] - moved + 1);
            if (sample.risesAfter(i)) {
                double parts = timesLog(i + 1) - leftSum + timesLog(rows - i - 1) - rightSum;
                cuts.add(new Cut(i, (whole - parts) / rows));
            }
        }
        return cuts;
    }

    /** The cuts that are at least as informative as their neighbours. */
    private static List<Cut> peaks(List<Cut> cuts) {
        List<Cut> peaks = new ArrayList<>();
        for (int i = 0; i < cuts.size(); i++) {
            double before = cuts.get(Math.max(i - 1, 0)).information();
            double after = cuts.get(Math.min(i + 1, cuts.size() - 1)).information();
            if (cuts.get(i).information() >= Math.max(before, after) - TIE) peaks.add(cuts.get(i));
        }
        return peaks;
    }

    /** The cut whose sides are most like the source's, or null if there is none. */
    private @Nullable Choice mostSimilar(List<Cut> cuts, int[] counts, int[] sourceLeft, int[] sourceRight) {
        double rows = sum(counts);
        int[] left = new int[counts.length];
        int[] right = counts.clone();
        int moved = 0;
        Choice best = null;
        for (Cut cut : cuts) {
            for (; moved <= cut.last(); moved++) {
                left[sample.label(moved)]++;
                right[sample.label(moved)]--;
            }
            double share = moved / rows;
            Choice choice = new Choice(
                    cut, 1 - share * divergence(left, sourceLeft) - (1 - share) * divergence(right, sourceRight));
            if (choice.beats(best)) best = choice;
        }
        return best;
    }

    /** The Jensen-Shannon divergence, in bits, between two sets of class counts. */
    private static double divergence(int[] first, int[] second) {
        double firstSize = sum(first);
        double secondSize = sum(second);
        double divergence = 0;
        for (int c = 0; c < first.length; c++) {
            double p = first[c] / firstSize;
            double q = second[c] / secondSize;
            divergence += (timesLog(p) + timesLog(q)) / 2 - timesLog((p + q) / 2);
        }
        return divergence;
    }

    private static int sum(int[] counts) {
        int sum = 0;
        for (int count : counts) sum += count;
        return sum;
    }

    /** x times its logarithm to base 2. */
    private static double timesLog(double x) {
        return x > 0 ? x * Math.log(x) / Math.log(2) : 0;
    }
}
