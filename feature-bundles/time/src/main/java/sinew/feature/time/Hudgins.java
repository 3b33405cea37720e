package sinew.feature.time;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** Hudgins' set: mav, zc, ssc and wl. */
@Component
@SinewId("hudgins")
@Designate(ocd = Hudgins.Config.class)
public final class Hudgins implements FeatureFactory {
    @ObjectClassDefinition(description = "Hudgins' set: mav, zc, ssc and wl")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        return new ChannelFeature(
                setup,
                List.of("hudgins.mav", "hudgins.zc", "hudgins.ssc", "hudgins.wl"),
                MeanAbsoluteValue.measure(setup),
                ZeroCrossings.measure(setup, 0),
                SlopeSignChanges.measure(setup, 0),
                WaveformLength.measure(setup));
    }
}
