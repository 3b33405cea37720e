package sinew.feature.spectral;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.activity.ActivityDetector;
import sinew.api.activity.ActivityFactory;
import sinew.api.filter.BandEdge;

/** Tells contraction from rest by a mixture of two Gaussians on sub-band energy. */
@Component
@SinewId("gmm")
@Designate(ocd = MixtureActivity.Config.class)
public final class MixtureActivity implements ActivityFactory {
    /** Stands in for the bands that a slow device lacks. */
    private static final Band LOW_BAND = new Band(20, 80);

    @ObjectClassDefinition(description = "Tells contraction from rest by a mixture of two Gaussians on sub-band energy")
    @interface Config {}

    @Override
    public ActivityDetector create(Setup setup) {
        List<Band> bands = carried(Band.USUAL.stream(), setup);
        if (bands.size() < Band.USUAL.size()) {
            bands = carried(Stream.concat(Stream.of(LOW_BAND), Band.USUAL.stream()), setup);
            if (bands.isEmpty()) {
                throw new BadInputException(
                        "gmm needs frequencies above 20 Hz, which this rate and window cannot carry");
            }
            setup.warn("gmm: this rate and window cannot carry 80 to 450 Hz, so it uses "
                    + Numbers.rounded(bands.get(0).low(), 6) + " to "
                    + Numbers.rounded(bands.get(bands.size() - 1).high(), 6) + " Hz");
        }
        return new MixtureDetector(bands, setup);
    }

    private static List<Band> carried(Stream<Band> bands, Setup setup) {
        return bands.map(band -> new Band(
                        band.low(), BandEdge.usable(band.high(), setup.signal().rate())))
                .filter(band -> band.hasBins(setup))
                .toList();
    }
}
