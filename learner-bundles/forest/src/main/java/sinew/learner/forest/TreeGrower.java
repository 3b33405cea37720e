package sinew.learner.forest;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Grows a tree until its leaves are pure or cannot be split, by Gini impurity. */
final class TreeGrower {
    private record Split(int feature, double threshold, double purity) {}

    private final TreeRows sample;
    private final int featuresToTry;
    private final RandomGenerator random;
    private final Tree.Builder tree;
    private final int[] features;
    private final int[] left;

    TreeGrower(TreeRows sample, int featuresToTry, RandomGenerator random, Tree.Builder tree) {
        this.sample = sample;
        this.featuresToTry = featuresToTry;
        this.random = random;
        this.tree = tree;
        features = IntStream.range(0, sample.table().width()).toArray();
        left = new int[sample.table().classes()];
    }

    /** A tree of a random forest: a bootstrap sample, and the square root of the features at each split. */
    static Tree randomTree(RankedTable table, RandomGenerator random) {
        TreeRows sample = TreeRows.bootstrap(table, random);
        Tree.Builder tree = new Tree.Builder();
        new TreeGrower(sample, (int) Math.sqrt(table.width()), random, tree).grow(0, sample.size());
        return tree.build();
    }

    /** Adds a subtree for the rows at these positions. */
    void grow(int from, int to) {
        int[] counts = sample.counts(from, to);
        Split split = RankedTable.classesIn(counts) > 1 ? bestSplit(from, to, counts) : null;
        if (split == null) {
            tree.leaf(counts);
            return;
        }
        tree.split(split.feature(), split.threshold());
        int middle = sample.partition(from, to, split.feature(), split.threshold());
        grow(from, middle);
        grow(middle, to);
    }

    /** Tries features in a random order, and goes on past the usual number while all of them are constant. */
    private @Nullable Split bestSplit(int from, int to, int[] counts) {
        Split best = null;
        for (int tried = 0; tried < features.length && (tried < featuresToTry || best == null); tried++) {
            int drawn = tried + random.nextInt(features.length - tried);
            int feature = features[drawn];
            features[drawn] = features[tried];
            features[tried] = feature;
            sample.sort(from, to, feature);
            Split split = splitSorted(feature, to - from, counts);
            if (split != null && (best == null || split.purity() > best.purity())) best = split;
        }
        return best;
    }

    /** The least impurity is the largest sum, over both sides, of the squared class counts divided by the side's size. */
    private @Nullable Split splitSorted(int feature, int rows, int[] counts) {
        Arrays.fill(left, 0);
        long total = 0;
        long rightSquares = 0;
        for (long count : counts) {
            total += count;
            rightSquares += count * count;
        }
        long leftSize = 0;
        long leftSquares = 0;
        double bestPurity = 0;
        int best = -1;
        for (int i = 0; i < rows - 1; i++) {
            int label = sample.label(i);
            int weight = sample.weight(i);
            leftSquares += weight * (2L * left[label] + weight);
            rightSquares -= weight * (2L * (counts[label] - left[label]) - weight);
            left[label] += weight;
            leftSize += weight;
            if (!sample.risesAfter(i)) continue;
            double purity = (double) leftSquares / leftSize + (double) rightSquares / (total - leftSize);
            if (purity > bestPurity) {
                bestPurity = purity;
                best = i;
            }
        }
        return best < 0 ? null : new Split(feature, sample.thresholdAfter(best, feature), bestPurity);
    }
}
