package sinew.learner.common;

import sinew.api.PlainData;
import sinew.numerics.RandomFeatures;

/**
 * The settings of a map to random features, and its saved form, which every learner on such features shares.
 *
 * @param gamma 0 for the usual one
 */
public record RandomMap(double gamma, int size, long seed) {
    public static final String GAMMA_DESCRIPTION =
            "More gives a narrower Gaussian kernel; 0 is 8 / the number of features";
    public static final String SIZE_DESCRIPTION = "More come closer to the kernel, and cost more time";
    public static final int USUAL_SIZE = 500;
    public static final String MOST_SIZE = "5000";
    public static final String SEED_DESCRIPTION = "Chooses the random features";

    /** The map for rows of that many features. */
    public RandomFeatures draw(int width) {
        return RandomFeatures.draw(
                width, size, Training.positiveOr(RandomFeatures.usualGamma(width), "gamma", gamma), seed);
    }

    public static PlainData addTo(PlainData data, RandomFeatures map) {
        return data.with("frequencies", map.frequencies()).with("phases", map.phases());
    }

    public static RandomFeatures load(Saved saved) {
        double[] phases = saved.data().row("phases");
        return new RandomFeatures(saved.matrix("frequencies", Saved.ANY, phases.length), phases);
    }
}
