package sinew.feature.spectral;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.api.filter.BandEdge;

/**
 * The energy of each channel in three bands. It is Σ|X|² / length over the bins of the window's Fourier transform X in
 * each band.
 */
@Component
@SinewId("subband")
@Designate(ocd = SubBands.Config.class)
public final class SubBands implements FeatureFactory {
    @ObjectClassDefinition(description = "The energy of each channel at 80-150, 150-300 and 300-450 Hz")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        // Only the highest band can be lowered: a rate that cuts into another has no room for it.
        List<Band> bands = new ArrayList<>(Band.USUAL);
        Band top = bands.remove(bands.size() - 1);
        bands.add(new Band(top.low(), BandEdge.upper("subband", top.low(), top.high(), setup)));
        if (!bands.stream().allMatch(band -> band.hasBins(setup))) {
            throw new BadInputException("subband cannot tell its bands apart in a window of " + setup.window()
                    + " samples: use a longer one");
        }
        return new BandEnergies(bands, setup);
    }
}
