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
import sinew.numerics.Biquad;
import sinew.numerics.Butterworth;

/**
 * A Butterworth band-pass, causal on the stream or zero-phase inside each window. It equals SciPy's {@code butter}, so
 * order 4 has eight poles.
 */
@Component
@SinewId("bandpass")
@Designate(ocd = BandPass.Config.class)
public final class BandPass implements FilterFactory {
    @ObjectClassDefinition(description = "Butterworth band-pass, against offset, movement artefacts and noise")
    @interface Config {
        @AttributeDefinition(name = "Low edge (Hz)", description = "Where the band begins", min = "0.01")
        double low() default 20;

        @AttributeDefinition(
                name = "High edge (Hz)",
                description = "Where the band ends; from half the rate up, it is lowered to 0.45 of the rate",
                min = "0.01")
        double high() default 450;

        @AttributeDefinition(name = "Order", description = "As in SciPy: order 4 has 8 poles", min = "1", max = "12")
        int order() default 4;

        @AttributeDefinition(name = "Zero phase", description = "Filter each window forwards and backwards")
        boolean zerophase() default false;
    }

    @Override
    public Filter create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        Signal signal = setup.signal();
        double high = BandEdge.upper("bandpass", config.low(), config.high(), setup);
        List<Biquad> sections = Butterworth.bandPass(config.order(), config.low(), high, signal.rate());
        return config.zerophase()
                ? new ZeroPhaseBandPass(sections, signal.channels(), setup.window())
                : CausalFilter.of(sections, signal, /* needsRawEmg= */ true);
    }
}
