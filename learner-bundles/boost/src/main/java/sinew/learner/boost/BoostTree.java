package sinew.learner.boost;

/**
 * A complete binary tree that adds to one class's log-odds. The children of split i are 2i + 1 and 2i + 2, and the leaves
 * follow the splits. A value at or below the threshold goes left.
 */
record BoostTree(int label, int[] features, double[] thresholds, double[] leaves) {
    /** The threshold of a node that does not split, and sends everything left. */
    static final double NO_SPLIT = Double.MAX_VALUE;

    double value(double[] row) {
        int node = 0;
        while (node < features.length) node = 2 * node + (row[features[node]] <= thresholds[node] ? 1 : 2);
        return leaves[node - features.length];
    }
}
