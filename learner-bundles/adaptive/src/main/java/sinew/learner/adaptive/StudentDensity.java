package sinew.learner.adaptive;

/** A heavy-tailed (Student) density with independent axes, so that one odd contraction cannot outvote the rest. */
final class StudentDensity {
    private final double[] centre;
    private final double[] precision;
    private final double logHeight;

    StudentDensity(double[] centre, double[] variance) {
        this.centre = centre;
        precision = new double[variance.length];
        double sum = 0;
        double product = 1;
        for (int i = 0; i < variance.length; i++) {
            precision[i] = 1 / variance[i];
            product *= variance[i];
            // A logarithm for every axis would be most of the cost of adapting.
            if (product > 1e100 || product < 1e-100) {
                sum += StrictMath.log(product);
                product = 1;
            }
        }
        logHeight = -(sum + StrictMath.log(product)) / 2;
    }

    /** The squared distance from the centre, in variances per axis: about 1 for a typical point. */
    double distance(double[] point) {
        double sum = 0;
        for (int i = 0; i < centre.length; i++) {
            double off = point[i] - centre[i];
            sum += off * off * precision[i];
        }
        return sum / centre.length;
    }

    /** Up to a constant that all densities share. */
    double logDensity(double[] point) {
        int axes = centre.length;
        return logHeight - (Tuning.TAILS + axes) / 2 * StrictMath.log(1 + distance(point) * axes / Tuning.TAILS);
    }
}
