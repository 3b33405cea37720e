package sinew.testkit;

import java.util.List;
import java.util.Random;
import sinew.api.Signal;
import sinew.api.learner.Examples;

/** Made-up signal and examples. The same seed always gives the same numbers. */
public final class Synthetic {
    static final int ROWS_PER_REPETITION = 20;

    private static final int REPETITIONS = 3;
    /** Up to this many classes, adding one leaves the others where they were. */
    private static final int FEWEST_PLACES = 4;

    private Synthetic() {}

    /**
     * White Gaussian noise, the simplest model of EMG, as {@code [channel][sample]} for {@link sinew.api.Window#of}.
     *
     * @param rms the level of every channel
     */
    public static double[][] emg(Signal signal, int frames, double rms, long seed) {
        Random random = new Random(seed);
        double[][] channels = new double[signal.channels()][frames];
        for (double[] channel : channels) {
            for (int i = 0; i < frames; i++) channel[i] = rms * random.nextGaussian();
        }
        return channels;
    }

    /**
     * Three repetitions of 20 rows for each class, with features from about 0 to 1. The classes lie far apart, in places
     * that do not depend on the seed: so fit on one seed, and test on another.
     *
     * @param width the features in a row, at least as many as there are classes
     */
    public static Examples examples(List<String> labels, int width, long seed) {
        if (width < labels.size()) throw new IllegalArgumentException("each class needs a feature of its own");
        Random random = new Random(seed);
        Examples.Builder builder = Examples.ofClasses(labels);
        for (int repetition = 0; repetition < REPETITIONS * labels.size(); repetition++) {
            int label = repetition % labels.size();
            double[][] rows = new double[ROWS_PER_REPETITION][width];
            for (double[] row : rows) {
                for (int i = 0; i < width; i++) {
                    boolean active = i % Math.max(FEWEST_PLACES, labels.size()) == label;
                    row[i] = (active ? 0.85 : 0.15) + 0.04 * random.nextGaussian();
                }
            }
            builder.add(labels.get(label), rows);
        }
        return builder.build();
    }
}
