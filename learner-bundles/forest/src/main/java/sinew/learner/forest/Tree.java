package sinew.learner.forest;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sinew.learner.common.Saved;

/**
 * An immutable decision tree. Nodes are numbered depth first from the root, 0, so a split's left child follows it. A
 * value at or below the threshold goes left.
 */
final class Tree {
    private static final int LEAF = -1;

    private final int[] features;
    private final double[] thresholds;

    /** A split's right child, or a leaf's vote. */
    private final int[] links;

    /** For a leaf, pairs of a class and its count; most leaves have one class among many. */
    private final int[][] tallies;

    private Tree(Builder builder) {
        features = Arrays.copyOf(builder.features, builder.size);
        thresholds = Arrays.copyOf(builder.thresholds, builder.size);
        links = Arrays.copyOf(builder.links, builder.size);
        tallies = Arrays.copyOf(builder.tallies, builder.size);
    }

    int vote(double[] row) {
        int node = 0;
        while (!isLeaf(node)) node = row[features[node]] <= thresholds[node] ? left(node) : right(node);
        return links[node];
    }

    boolean isLeaf(int node) {
        return features[node] == LEAF;
    }

    int feature(int node) {
        return features[node];
    }

    double threshold(int node) {
        return thresholds[node];
    }

    int left(int node) {
        return node + 1;
    }

    int right(int node) {
        return links[node];
    }

    /** For each node, how many rows of each class reached it when the tree was made. */
    int[][] counts(int classes) {
        int[][] counts = new int[features.length][classes];
        for (int node = features.length - 1; node >= 0; node--) {
            if (isLeaf(node)) {
                for (int i = 0; i < tallies[node].length; i += 2) counts[node][tallies[node][i]] = tallies[node][i + 1];
            } else {
                for (int c = 0; c < classes; c++) counts[node][c] = counts[left(node)][c] + counts[right(node)][c];
            }
        }
        return counts;
    }

    /** The classes in the leaves, with repeats. */
    IntStream labels() {
        return IntStream.range(0, features.length)
                .filter(this::isLeaf)
                .flatMap(node -> IntStream.range(0, tallies[node].length / 2).map(i -> tallies[node][2 * i]));
    }

    /** The nodes in order: a split as its feature and threshold; a leaf as minus its number of classes, then its tally. */
    double[] encode() {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int node = 0; node < features.length; node++) {
            if (isLeaf(node)) {
                int classes = tallies[node].length / 2;
                numbers.add(-classes);
                for (int value : tallies[node]) numbers.add(value);
            } else {
                numbers.add(features[node]).add(thresholds[node]);
            }
        }
        return numbers.build().toArray();
    }

    static Tree decode(double[] numbers, int width, int classes) {
        Builder builder = new Builder();
        int at = 0;
        while (at < numbers.length) {
            double head = numbers[at++];
            Saved.require("trees", !builder.isComplete() && Saved.isIndex(head, -classes, width));
            int end = at + (head < 0 ? -2 * (int) head : 1);
            Saved.require("trees", end <= numbers.length);
            if (head < 0) {
                int[] counts = new int[classes];
                for (int i = at; i < end; i += 2) {
                    Saved.require(
                            "trees",
                            Saved.isIndex(numbers[i], 0, classes)
                                    && Saved.isIndex(numbers[i + 1], 1, Integer.MAX_VALUE));
                    counts[(int) numbers[i]] = (int) numbers[i + 1];
                }
                builder.leaf(counts);
            } else {
                builder.split((int) head, numbers[at]);
            }
            at = end;
        }
        Saved.require("trees", builder.isComplete());
        return builder.build();
    }

    /** Takes the nodes depth first: a split, then its left subtree, then its right. */
    static final class Builder {
        private int[] features = new int[64];
        private double[] thresholds = new double[64];
        private int[] links = new int[64];
        private int[][] tallies = new int[64][];
        private int size;

        /** The innermost split that waits for its right child. Each such split links to the next one out. */
        private int open = -1;

        private boolean complete;

        Builder split(int feature, double threshold) {
            int node = add(feature);
            thresholds[node] = threshold;
            links[node] = open;
            open = node;
            return this;
        }

        /** Adds a leaf with these rows of each class. It votes for the commonest, the lowest of them in a tie. */
        Builder leaf(int... counts) {
            int node = add(LEAF);
            int[] tally = new int[2 * RankedTable.classesIn(counts)];
            int filled = 0;
            int vote = 0;
            for (int c = 0; c < counts.length; c++) {
                if (counts[c] == 0) continue;
                tally[filled++] = c;
                tally[filled++] = counts[c];
                if (counts[c] > counts[vote]) vote = c;
            }
            tallies[node] = tally;
            links[node] = vote;
            complete = open < 0;
            if (!complete) {
                int parent = open;
                open = links[parent];
                links[parent] = size;
            }
            return this;
        }

        private int add(int feature) {
            if (size == features.length) {
                features = Arrays.copyOf(features, 2 * size);
                thresholds = Arrays.copyOf(thresholds, 2 * size);
                links = Arrays.copyOf(links, 2 * size);
                tallies = Arrays.copyOf(tallies, 2 * size);
            }
            features[size] = feature;
            return size++;
        }

        boolean isComplete() {
            return complete;
        }

        Tree build() {
            return new Tree(this);
        }
    }
}
