package sinew.filter.iir;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.filter.BandEdge;
import sinew.api.filter.Filter;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.StreamFilter;
import sinew.numerics.Biquad;
import sinew.numerics.Butterworth;

/** Amplifies, rectifies and smooths the signal. The smoothing is a Butterworth low-pass of order 2. */
@Component
@SinewId("envelope")
@Designate(ocd = Envelope.Config.class)
public final class Envelope implements FilterFactory {
    @ObjectClassDefinition(description = "Rectifies, then smooths with a Butterworth low-pass of order 2")
    @interface Config {
        @AttributeDefinition(name = "Cut-off (Hz)", description = "Lower is steadier, and slower", min = "0.05")
        double cutoff() default 2;

        @AttributeDefinition(name = "Gain", description = "A factor on the signal", min = "0.000000001")
        double gain() default 1;
    }

    @Override
    public Filter create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        Signal signal = setup.signal();
        Biquad lowPass = Butterworth.lowPass(BandEdge.upper("envelope", 0, config.cutoff(), setup), signal.rate());
        StreamFilter smoother = CausalFilter.of(List.of(lowPass), signal, /* needsRawEmg= */ false);
        return new Rectifier(config.gain(), smoother, new double[signal.channels()]);
    }

    private record Rectifier(double gain, StreamFilter smoother, double[] first) implements StreamFilter {
        @Override
        public double settlingSeconds() {
            return smoother.settlingSeconds();
        }

        @Override
        public void start(double[] frame) {
            rectify(frame, first);
            smoother.start(first);
        }

        @Override
        public void filter(double[] frame) {
            rectify(frame, frame);
            smoother.filter(frame);
        }

        private void rectify(double[] frame, double[] out) {
            for (int c = 0; c < out.length; c++) out[c] = gain * Math.abs(frame[c]);
        }
    }
}
