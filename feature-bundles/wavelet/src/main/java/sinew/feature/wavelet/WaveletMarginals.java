package sinew.feature.wavelet;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** The summed magnitudes in each band of a three-level db7 wavelet transform. */
@Component
@SinewId("mdwt")
@Designate(ocd = WaveletMarginals.Config.class)
public final class WaveletMarginals implements FeatureFactory {
    private static final List<String> STEMS = List.of("mdwt.a3", "mdwt.d3", "mdwt.d2", "mdwt.d1");
    private static final int LEVELS = 3;

    @ObjectClassDefinition(description = "Marginals of the discrete wavelet transform: db7, three levels")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        return new Extractor(setup.window(), setup.signal().channels());
    }

    private static final class Extractor implements Feature {
        private final List<String> names;
        private final double[][] frames;
        private final WaveletLevel[] levels = new WaveletLevel[LEVELS];

        Extractor(int length, int channels) {
            names = Feature.perChannel(STEMS, channels);
            frames = new double[length][channels];
            int inputs = length;
            for (int level = 0; level < LEVELS; level++) {
                levels[level] = new WaveletLevel(inputs, channels);
                inputs = levels[level].approximation().length;
            }
        }

        @Override
        public List<String> names() {
            return names;
        }

        // The first sample is taken off and its known transform put back, so a flat channel has no detail at all.
        @Override
        public void extract(Window window, double[] out) {
            int channels = window.channels();
            double[] first = window.frame(0);
            for (int i = 0; i < frames.length; i++) subtract(window.frame(i), first, frames[i]);
            double[][] approximation = frames;
            for (int level = 0; level < LEVELS; level++) {
                levels[level].transform(approximation);
                approximation = levels[level].approximation();
                System.arraycopy(levels[level].detailMarginal(), 0, out, (LEVELS - level) * channels, channels);
            }
            double steadyGain = 2 * Math.sqrt(2);
            Arrays.fill(out, 0, channels, 0);
            for (double[] frame : approximation) {
                for (int c = 0; c < channels; c++) out[c] += Math.abs(frame[c] + steadyGain * first[c]);
            }
        }

        private static void subtract(double[] frame, double[] origin, double[] out) {
            for (int c = 0; c < out.length; c++) out[c] = frame[c] - origin[c];
        }
    }
}
