package sinew.learner.forest;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.random.RandomGenerator;

/** Structure expansion and reduction (Segev et al. 2017): keeps a tree's splits, and changes its size to suit new rows. */
final class Ser {
    private Ser() {}

    static Tree adapt(Tree source, RankedTable target, Pruning pruning, RandomGenerator random) {
        TreeRows sample = TreeRows.whole(target);
        Tree.Builder expanded = new Tree.Builder();
        new Expansion(source, sample, new TreeGrower(sample, target.width(), random, expanded), expanded)
                .add(0, 0, sample.size());
        return reduce(expanded.build(), target.classes(), pruning);
    }

    /**
     * Copies the splits that part the new rows, and grows a full tree in the place of each leaf. So no vote of the source
     * survives. One that did would cost accuracy, as {@code tools/benchmark/transfer-figures} shows.
     */
    private record Expansion(Tree source, TreeRows sample, TreeGrower grower, Tree.Builder tree) {
        void add(int node, int from, int to) {
            if (source.isLeaf(node)) {
                grower.grow(from, to);
                return;
            }
            int middle = sample.partition(from, to, source.feature(node), source.threshold(node));
            if (from < middle && middle < to) tree.split(source.feature(node), source.threshold(node));
            if (from < middle) add(source.left(node), from, middle);
            if (middle < to) add(source.right(node), middle, to);
        }
    }

    /** Makes leaves of subtrees, from the bottom up. */
    private static Tree reduce(Tree tree, int classes, Pruning pruning) {
        int[][] counts = tree.counts(classes);
        int[] errors = new int[counts.length];
        boolean[] keepsSplit = new boolean[counts.length];
        for (int node = counts.length - 1; node >= 0; node--) {
            IntSummaryStatistics rows = Arrays.stream(counts[node]).summaryStatistics();
            int asLeaf = (int) rows.getSum() - rows.getMax();
            int asSubtree = tree.isLeaf(node) ? asLeaf : errors[tree.left(node)] + errors[tree.right(node)];
            keepsSplit[node] = !tree.isLeaf(node) && !pruning.prunes(asSubtree, asLeaf);
            errors[node] = Math.min(asSubtree, asLeaf);
        }
        Tree.Builder reduced = new Tree.Builder();
        copy(tree, 0, keepsSplit, counts, reduced);
        return reduced.build();
    }

    private static void copy(Tree tree, int node, boolean[] keepsSplit, int[][] counts, Tree.Builder copy) {
        if (!keepsSplit[node]) {
            copy.leaf(counts[node]);
            return;
        }
        copy.split(tree.feature(node), tree.threshold(node));
        copy(tree, tree.left(node), keepsSplit, counts, copy);
        copy(tree, tree.right(node), keepsSplit, counts, copy);
    }
}
