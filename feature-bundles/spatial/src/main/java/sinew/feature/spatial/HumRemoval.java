package sinew.feature.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sinew.api.Setup;
import sinew.numerics.Vectors;

/** Takes the best-fitting wave at the mains frequency out of a window. Unlike a filter, it has no past to settle on. */
final class HumRemoval {
    /** Orthonormal. There are none if the rate cannot carry the mains, or the window is shorter than two of its periods. */
    private final double[][] waves;

    private final double[][] cleaned;

    HumRemoval(Setup setup) {
        double cycles = setup.mains() / setup.signal().rate();
        List<double[]> basis = new ArrayList<>();
        if (cycles < 0.5 && cycles * setup.window() >= 2) {
            for (double phase : new double[] {0, Math.PI / 2}) {
                double[] wave = new double[setup.window()];
                Arrays.setAll(wave, i -> StrictMath.cos(2 * Math.PI * cycles * i + phase));
                for (double[] earlier : basis) Vectors.addScaled(wave, -Vectors.dot(wave, earlier), earlier);
                double norm = Math.sqrt(Vectors.dot(wave, wave));
                basis.add(Arrays.stream(wave).map(value -> value / norm).toArray());
            }
        }
        waves = basis.toArray(double[][]::new);
        cleaned = new double[setup.signal().channels()][setup.window()];
    }

    /** The result is overwritten by the next call for that channel. */
    double[] apply(int channel, double[] samples) {
        double[] out = cleaned[channel];
        System.arraycopy(samples, 0, out, 0, out.length);
        for (double[] wave : waves) Vectors.addScaled(out, -Vectors.dot(samples, wave), wave);
        return out;
    }
}
