package sinew.feature.moments;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.numerics.Samples;

/**
 * Time-domain power spectral descriptors: six descriptors of a channel, each compared with that of its log power. As in
 * LibEMG, each value is -2ab / (a² + b²), where a is the logarithm of a descriptor of x, and b the same of ln(x² +
 * 2^-52).
 */
@Component
@SinewId("tdpsd")
@Designate(ocd = Tdpsd.Config.class)
public final class Tdpsd implements FeatureFactory {
    private static final List<String> STEMS =
            List.of("tdpsd.m0", "tdpsd.m2", "tdpsd.m4", "tdpsd.sparseness", "tdpsd.irregularity", "tdpsd.wlratio");

    @ObjectClassDefinition(description = "Time-domain power spectral descriptors, six for each channel")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        Moments.requireDifferences("tdpsd", setup);
        return new Extractor(setup);
    }

    private static final class Extractor implements Feature {
        private final List<String> names;
        private final Moments moments = new Moments();
        private final double[] logPower;
        private final double[] ofSignal = new double[STEMS.size()];
        private final double[] ofLogPower = new double[STEMS.size()];

        Extractor(Setup setup) {
            names = Feature.perChannel(STEMS, setup.signal().channels());
            logPower = new double[setup.window()];
        }

        @Override
        public List<String> names() {
            return names;
        }

        @Override
        public void extract(Window window, double[] out) {
            for (int c = 0; c < window.channels(); c++) {
                double[] samples = window.channel(c);
                for (int i = 0; i < samples.length; i++) logPower[i] = Math.log(samples[i] * samples[i] + 0x1p-52);
                describe(samples, ofSignal);
                describe(logPower, ofLogPower);
                boolean flat = Samples.isFlat(samples);
                for (int k = 0; k < ofSignal.length; k++) {
                    double a = ofSignal[k];
                    double b = ofLogPower[k];
                    double opposition = -2 * a * b / (a * a + b * b);
                    out[k * window.channels() + c] = flat || !Double.isFinite(opposition) ? 0 : opposition;
                }
            }
        }

        private void describe(double[] samples, double[] descriptors) {
            moments.measure(samples);
            int steps = samples.length - 1;
            double u0 = compress(moments.m0 / steps);
            double u2 = compress(moments.m2 / Math.sqrt(steps));
            double u4 = compress(moments.m4 / Math.sqrt(steps));
            descriptors[0] = u0;
            descriptors[1] = u0 - u2;
            descriptors[2] = u0 - u4;
            descriptors[3] = Math.sqrt(Math.abs((u0 - u2) * (u0 - u4))) / u0;
            descriptors[4] = u2 / Math.sqrt(u0 * u4);
            descriptors[5] = Math.sqrt(moments.slopeLength / moments.bendLength);
            for (int k = 0; k < descriptors.length; k++) descriptors[k] = Math.log(Math.abs(descriptors[k]));
        }

        private static double compress(double moment) {
            return 10 * Math.pow(moment, 0.1);
        }
    }
}
