package sinew.learner.adaptive;

/** Where the mean of one class lies today, as a Gaussian on the axes of the space. */
record MeanEstimate(double[] mean, double[] variance) {
    /** Bayes' rule, after that many contractions at a point, each scattered by {@code noise}. */
    MeanEstimate after(double[] point, double count, double[] noise) {
        double[] newMean = new double[mean.length];
        double[] newVariance = new double[mean.length];
        for (int i = 0; i < mean.length; i++) {
            double gain = count * variance[i] / (count * variance[i] + noise[i]);
            newMean[i] = mean[i] + gain * (point[i] - mean[i]);
            newVariance[i] = (1 - gain) * variance[i];
        }
        return new MeanEstimate(newMean, newVariance);
    }

    /** The density of something scattered about the mean by {@code noise}. */
    StudentDensity expecting(double[] noise) {
        return new StudentDensity(mean, Algebra.blend(1, variance, 1, noise));
    }
}
