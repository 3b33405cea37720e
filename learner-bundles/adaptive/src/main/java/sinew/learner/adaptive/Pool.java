package sinew.learner.adaptive;

/** A covariance averaged over observations, and how many they are worth. */
record Pool(double[][] covariance, double weight) {
    static Pool empty(int width) {
        return new Pool(new double[width][width], 0);
    }

    Pool plus(Pool other) {
        double total = weight + other.weight;
        if (other.weight == 0) return this;
        return new Pool(Algebra.blend(weight / total, covariance, other.weight / total, other.covariance), total);
    }

    /** The same covariance, worth no more than that: whatever is added later keeps a say. */
    Pool atMost(double most) {
        return new Pool(covariance, Math.min(weight, most));
    }
}
