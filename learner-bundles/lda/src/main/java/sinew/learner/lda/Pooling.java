package sinew.learner.lda;

/** What has equal weight in the covariance that the classes share. */
enum Pooling {
    ROWS,
    /** Equation 22 of Pancholi and Joshi. It takes the sum, which decides as the mean does under equal priors. */
    CLASSES
}
