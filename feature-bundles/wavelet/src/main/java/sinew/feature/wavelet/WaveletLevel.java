package sinew.feature.wavelet;

import java.util.Arrays;

/** One level of the db7 wavelet transform of all channels, with the symmetric extension of PyWavelets. */
final class WaveletLevel {
    private static final double[] LOW_PASS = {
        0.000353713800,
        -0.001801640704,
        0.000429577973,
        0.012550998556,
        -0.016574541631,
        -0.038029936935,
        0.080612609151,
        0.071309219267,
        -0.224036184994,
        -0.143906003929,
        0.469782287405,
        0.729132090846,
        0.396539319482,
        0.077852054085
    };
    private static final int TAPS = LOW_PASS.length;

    /** The input frame under each tap of each output. */
    private final int[][] sources;

    private final double[][] approximation;
    private final double[] detail;
    private final double[] detailMarginal;

    WaveletLevel(int inputs, int channels) {
        sources = new int[(inputs + TAPS - 1) / 2][TAPS];
        for (int k = 0; k < sources.length; k++) {
            for (int tap = 0; tap < TAPS; tap++) {
                int index = Math.floorMod(2 * k + 1 - tap, 2 * inputs);
                sources[k][tap] = index < inputs ? index : 2 * inputs - 1 - index;
            }
        }
        approximation = new double[sources.length][channels];
        detail = new double[channels];
        detailMarginal = new double[channels];
    }

    /** The frames that the next level takes. */
    double[][] approximation() {
        return approximation;
    }

    /** Each channel's summed magnitudes of the detail coefficients. */
    double[] detailMarginal() {
        return detailMarginal;
    }

    void transform(double[][] frames) {
        Arrays.fill(detailMarginal, 0);
        for (int k = 0; k < sources.length; k++) {
            Arrays.fill(approximation[k], 0);
            Arrays.fill(detail, 0);
            for (int tap = 0; tap < TAPS; tap += 2) {
                addTaps(tap, frames[sources[k][tap]], frames[sources[k][tap + 1]], approximation[k], detail);
            }
            addMagnitudes(detail, detailMarginal);
        }
    }

    private static void addMagnitudes(double[] frame, double[] totals) {
        for (int c = 0; c < totals.length; c++) totals[c] += Math.abs(frame[c]);
    }

    // The high-pass is the low-pass backwards, with its even taps negated.
    private static void addTaps(int evenTap, double[] even, double[] odd, double[] low, double[] high) {
        double lowEven = LOW_PASS[evenTap];
        double lowOdd = LOW_PASS[evenTap + 1];
        double highEven = -LOW_PASS[TAPS - 1 - evenTap];
        double highOdd = LOW_PASS[TAPS - 2 - evenTap];
        for (int c = 0; c < low.length; c++) {
            double a = even[c];
            double b = odd[c];
            low[c] += lowEven * a + lowOdd * b;
            high[c] += highEven * a + highOdd * b;
        }
    }
}
