package sinew.learner.adaptive;

/**
 * How the wearer usually makes one gesture, with the band as it sat at the first calibration.
 *
 * @param output the index of the gesture's score
 * @param anchor the mean over labelled sessions, which nothing unlabelled changes
 * @param followed the mean over sessions without labels
 */
record GestureBaseline(int output, double[] anchor, double anchorDays, double[] followed, double followedDays) {
    /** Older days fade beyond this many, and so the anchor always keeps its share. */
    private static final double MOST_DAYS = 10;

    static GestureBaseline calibrated(int output, double[] mean) {
        return new GestureBaseline(output, mean, 1, mean, 0);
    }

    double[] usual() {
        double share = followedDays / (followedDays + Tuning.ANCHOR * anchorDays);
        return Algebra.blend(1 - share, anchor, share, followed);
    }

    /** How many daily changes' worth of variance lies between a new day and the usual mean, itself a mean of few days. */
    double novelty() {
        return 1 + 1 / (anchorDays + followedDays / Tuning.ANCHOR);
    }

    /** What sets a day's mean apart from the usual one, with the turn of the band taken out. */
    double[] offset(double[] mean, BandRotation band, double turn) {
        return band.turn(Algebra.minus(mean, band.turn(usual(), turn)), -turn);
    }

    GestureBaseline withLabelledDay(double[] offset) {
        double[] mean = withDay(anchor, offset, 1 / (anchorDays + 1));
        return new GestureBaseline(output, mean, Math.min(MOST_DAYS, anchorDays + 1), followed, followedDays);
    }

    GestureBaseline withFollowedDay(double[] offset, double weight) {
        double[] mean = withDay(followed, offset, weight / (followedDays + weight));
        return new GestureBaseline(output, anchor, anchorDays, mean, Math.min(MOST_DAYS, followedDays + weight));
    }

    private double[] withDay(double[] mean, double[] offset, double share) {
        return Algebra.blend(1 - share, mean, share, Algebra.blend(1, usual(), 1, offset));
    }
}
