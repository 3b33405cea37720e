package sinew.learner.adaptive;

/** A covariance averaged over observations, and how many they are worth. */
record PooledCovariance(double[][] covariance, double weight) {
    static PooledCovariance empty(int width) {
        return new PooledCovariance(new double[width][width], 0);
    }

    static PooledCovariance of(double[][] rows) {
        return new PooledCovariance(Algebra.covariance(rows), rows.length);
    }

    PooledCovariance plus(PooledCovariance other) {
        double total = weight + other.weight;
        if (other.weight == 0) return this;
        return new PooledCovariance(
                Algebra.blend(weight / total, covariance, other.weight / total, other.covariance), total);
    }

    /** The same covariance, worth no more than that: whatever is added later keeps a say. */
    PooledCovariance atMost(double most) {
        return new PooledCovariance(covariance, Math.min(weight, most));
    }
}
