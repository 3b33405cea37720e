package sinew.feature.time;

/** Comparisons as arithmetic: on noise, a branch is mispredicted half the time. */
final class Counting {
    private Counting() {}

    /** 1 if the value is positive, otherwise 0. It is exact for all but positive values below 1e-290. */
    static double ifPositive(double value) {
        double twiceIfPositive = value + Math.abs(value);
        return twiceIfPositive / (twiceIfPositive + Double.MIN_NORMAL);
    }
}
