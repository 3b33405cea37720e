package sinew.feature.time;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** The newest sample of each channel, for a signal that is already an envelope. */
@Component
@SinewId("last")
@Designate(ocd = LastSample.Config.class)
public final class LastSample implements FeatureFactory {
    @ObjectClassDefinition(description = "The newest sample of each channel, for a signal that is already an envelope")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        return new ChannelFeature(setup, "last", LastSample::measure);
    }

    private static void measure(Window window, double[] totals) {
        System.arraycopy(window.frame(window.length() - 1), 0, totals, 0, totals.length);
    }
}
