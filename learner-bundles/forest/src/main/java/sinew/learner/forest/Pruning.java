package sinew.learner.forest;

/** When SER makes a leaf of a subtree, judged by their errors on the new rows. */
enum Pruning {
    /** Also when both make as many errors. Stored calibrations were fitted this way, so it stays the default. */
    TIES,
    /** Equation 1 of Marano et al. It never holds, since each leaf of the subtree votes for its own majority. */
    WORSE;

    boolean prunes(int subtreeErrors, int leafErrors) {
        return this == TIES ? subtreeErrors >= leafErrors : subtreeErrors > leafErrors;
    }
}
