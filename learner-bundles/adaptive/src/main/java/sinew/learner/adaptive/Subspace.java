package sinew.learner.adaptive;

import java.util.Arrays;
import sinew.numerics.Vectors;

/**
 * The axes in which a session is followed. Along them windows have variance 1 within a class, and a class's change from
 * day to day is uncorrelated too, so every later covariance is a plain vector of variances.
 */
final class Subspace {
    /** The share of the variance within a class that lies within one contraction. */
    private static final double WITHIN_CONTRACTION = 0.8;

    /** The correlation of daily changes between any two classes, as from the gain of an electrode. */
    private static final double SHARED = 0.15;

    private static final double SMOOTH_WINDOWS_PER_FEATURE = 2;

    private final LongTermMemory memory;
    private final double[][] fromReduced;
    private final double[][] fromFeatures;
    private final double[] change;
    private final double[] repetition;
    private final double[] window;
    private final double[][][] rolledMeans;
    private final double[][][] turnedMeans;
    private final double[] between;
    private final double[][] kinship;
    private final StudentDensity anyTurn;

    Subspace(LongTermMemory memory) {
        this.memory = memory;
        BandRotation band = memory.band();
        double[][] usual =
                memory.baselines().stream().map(GestureBaseline::usual).toArray(double[][]::new);
        double[][] spread = Algebra.covariance(usual);
        double[][] within = within(memory, spread);
        // Until days have been seen, gestures are expected to change in the ways in which they differ from each other.
        double[][] alike =
                Algebra.blend(Tuning.CHANGE_WITHIN, within, memory.tuning().changeBetween(), band.smooth(spread));
        PooledCovariance expected = new PooledCovariance(
                band.withVaryingGains(alike, memory.tuning().changeOfGain()), Tuning.CHANGE_PRIOR);
        double[][] daily = expected.plus(memory.change()).covariance();

        double[][] whitening = whitening(within);
        Algebra.Eigen axes = Algebra.eigen(Algebra.applyToEach(whitening, Algebra.times(whitening, daily)));
        fromReduced = Algebra.times(axes.vectors(), whitening);
        fromFeatures = memory.reduction().then(fromReduced);
        change = Arrays.stream(axes.values()).map(v -> Math.max(v, 1e-6)).toArray();
        repetition = Arrays.stream(change)
                .map(v -> memory.tuning().repetition() * (1 + v))
                .toArray();
        window = Arrays.stream(repetition).map(v -> v + WITHIN_CONTRACTION).toArray();
        rolledMeans = new double[band.electrodes()][usual.length][];
        for (int by = 0; by < rolledMeans.length; by++) {
            for (int k = 0; k < usual.length; k++) rolledMeans[by][k] = place(band.roll(usual[k], by));
        }
        turnedMeans = new double[usual.length][][];
        Arrays.setAll(
                turnedMeans,
                k -> Arrays.stream(band.turns())
                        .mapToObj(turn -> usual(k, turn))
                        .toArray(double[][]::new));
        double[][] placed = Algebra.covariance(rolledMeans[0]);
        between = new double[change.length];
        Arrays.setAll(between, i -> placed[i][i]);
        kinship = kinship(rolledMeans[0], Arrays.stream(between).sum());
        double[][] rolled = Arrays.stream(rolledMeans).flatMap(Arrays::stream).toArray(double[][]::new);
        double[][] around = Algebra.covariance(rolled);
        double[] variance = new double[change.length];
        Arrays.setAll(variance, i -> around[i][i] + 2 * repetition[i]);
        anyTurn = new StudentDensity(Algebra.mean(rolled), variance);
    }

    private static double[][] kinship(double[][] means, double spread) {
        double[][] kinship = new double[means.length][means.length];
        for (int a = 0; a < means.length; a++) {
            for (int b = 0; b < means.length; b++) {
                double[] apart = Algebra.minus(means[a], means[b]);
                double distance = Vectors.dot(apart, apart) / (spread + 1e-9);
                kinship[a][b] = a == b ? 1 : SHARED + Tuning.KINSHIP * StrictMath.exp(-distance);
            }
        }
        return kinship;
    }

    /** The correlation between the daily changes of each two classes. */
    double[][] kinship() {
        return kinship;
    }

    private static double[][] within(LongTermMemory memory, double[][] spread) {
        PooledCovariance seen = memory.calibrated().plus(memory.followed());
        PooledCovariance smooth = new PooledCovariance(
                memory.band().smooth(seen.covariance()),
                SMOOTH_WINDOWS_PER_FEATURE * memory.width() + memory.tuning().smoothing() * seen.weight());
        double[][] within = seen.plus(smooth).covariance();
        for (int i = 0; i < within.length; i++) {
            double level = memory.baselines().get(0).anchor()[i];
            double floor = 1e-4 * (within[i][i] + spread[i][i]);
            // A feature that never varied says nothing, and must not be blown up.
            within[i][i] += floor > 1e-20 * level * level ? floor : 1 + level * level;
        }
        return within;
    }

    /** Goes by way of the correlations, because features may differ in size by many powers of ten. */
    private static double[][] whitening(double[][] covariance) {
        int width = covariance.length;
        double[] scale = new double[width];
        Arrays.setAll(scale, i -> 1 / Math.sqrt(covariance[i][i]));
        double[][] correlation = new double[width][width];
        for (int i = 0; i < width; i++) {
            for (int j = 0; j < width; j++) correlation[i][j] = covariance[i][j] * scale[i] * scale[j];
        }
        Algebra.Eigen eigen = Algebra.eigen(correlation);
        double[][] whitening = eigen.vectors();
        for (int i = 0; i < width; i++) {
            for (int j = 0; j < width; j++) whitening[i][j] *= scale[j] / Math.sqrt(eigen.values()[i]);
        }
        return whitening;
    }

    LongTermMemory memory() {
        return memory;
    }

    int axes() {
        return change.length;
    }

    int classes() {
        return memory.classes();
    }

    /** Where reduced features lie on the axes. */
    double[] place(double[] reduced) {
        return Algebra.apply(fromReduced, reduced);
    }

    /** A covariance of reduced features, on the axes. */
    double[][] place(double[][] covariance) {
        return Algebra.applyToEach(fromReduced, Algebra.times(fromReduced, covariance));
    }

    /** Where unreduced features lie on the axes. It does not allocate. */
    void placeFeatures(double[] features, double[] point) {
        for (int i = 0; i < point.length; i++) point[i] = Vectors.dot(fromFeatures[i], features);
    }

    /** The usual mean of a class with the band turned that far. */
    double[] usual(int label, double turn) {
        int whole = (int) Math.floor(turn);
        double[] below = rolledMeans[Math.floorMod(whole, rolledMeans.length)][label];
        double[] above = rolledMeans[Math.floorMod(whole + 1, rolledMeans.length)][label];
        return Algebra.blend(1 - (turn - whole), below, turn - whole, above);
    }

    /** The usual mean of a class at each of the band's turns. */
    double[][] turned(int label) {
        return turnedMeans[label];
    }

    /** The variance of a window about today's mean of its class. */
    double[] window() {
        return window;
    }

    /** The variance of today's mean of a class about its usual mean, which is itself uncertain. */
    double[] novelty(int label) {
        return Algebra.scaled(memory.baselines().get(label).novelty(), change);
    }

    /** The variance of a contraction's mean about today's mean of its class. */
    double[] repetition() {
        return repetition;
    }

    /** Where movements that were never calibrated lie: anywhere among and around the classes, or around any turn of them. */
    StudentDensity unknown(double turn) {
        if (memory.tuning().conservative()) return anyTurn;
        double[][] means = new double[classes()][];
        Arrays.setAll(means, k -> usual(k, turn));
        return new StudentDensity(
                Algebra.mean(means), Algebra.blend(1, between, 1, Algebra.blend(1, change, 1, repetition)));
    }
}
