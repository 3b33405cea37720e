package sinew.feature.moments;

import sinew.api.BadInputException;
import sinew.api.Setup;

/** The size of a channel and of its first and second differences. It is measured again for each channel. */
final class Moments {
    /** The root of the summed squares of the samples. */
    double m0;

    /** The same of the first differences. */
    double m2;

    /** The same of the second differences. */
    double m4;

    /** The summed magnitudes of the first differences. */
    double slopeLength;

    /** The same of the second differences. */
    double bendLength;

    static void requireDifferences(String id, Setup setup) {
        if (setup.window() < 3) {
            throw new BadInputException(id + " needs a window of at least 3 samples, not " + setup.window());
        }
    }

    void measure(double[] samples) {
        double slope = samples[1] - samples[0];
        double squares = samples[0] * samples[0] + samples[1] * samples[1];
        double slopeSquares = slope * slope;
        double slopes = Math.abs(slope);
        double bendSquares = 0;
        double bends = 0;
        for (int i = 2; i < samples.length; i++) {
            double nextSlope = samples[i] - samples[i - 1];
            double bend = nextSlope - slope;
            slope = nextSlope;
            squares += samples[i] * samples[i];
            slopeSquares += slope * slope;
            slopes += Math.abs(slope);
            bendSquares += bend * bend;
            bends += Math.abs(bend);
        }
        m0 = Math.sqrt(squares);
        m2 = Math.sqrt(slopeSquares);
        m4 = Math.sqrt(bendSquares);
        slopeLength = slopes;
        bendLength = bends;
    }
}
