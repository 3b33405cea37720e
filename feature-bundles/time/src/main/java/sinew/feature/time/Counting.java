package sinew.feature.time;

/** Comparisons as arithmetic: on noise, a branch is mispredicted half the time. */
final class Counting {
    private Counting() {}

    /** 1 if the value is positive, otherwise 0. */
    static double ifPositive(double value) {
        return Math.min(1, Math.max(0, value * Double.MAX_VALUE));
    }
}
