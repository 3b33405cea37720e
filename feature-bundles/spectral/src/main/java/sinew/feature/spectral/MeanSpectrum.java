package sinew.feature.spectral;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** The mean magnitude of each channel's spectrum. */
@Component
@SinewId("spectrum")
@Designate(ocd = MeanSpectrum.Config.class)
public final class MeanSpectrum implements FeatureFactory {
    @ObjectClassDefinition(description = "The mean magnitude of each channel's spectrum")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        return new Extractor(Feature.perChannel("spectrum", setup.signal().channels()), new Spectra(setup));
    }

    private record Extractor(List<String> names, Spectra spectra) implements Feature {
        @Override
        public void extract(Window window, double[] out) {
            spectra.transform(window);
            spectra.meanMagnitude(out);
        }
    }
}
