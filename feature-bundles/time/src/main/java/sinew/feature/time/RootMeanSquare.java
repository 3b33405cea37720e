package sinew.feature.time;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** Root mean square of each channel. */
@Component
@SinewId("rms")
@Designate(ocd = RootMeanSquare.Config.class)
public final class RootMeanSquare implements FeatureFactory {
    @ObjectClassDefinition(description = "Root mean square of each channel")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        return new ChannelFeature(setup, "rms", RootMeanSquare::measure);
    }

    private static void measure(Window window, double[] totals) {
        for (int i = 0; i < window.length(); i++) {
            double[] frame = window.frame(i);
            for (int c = 0; c < totals.length; c++) totals[c] += frame[c] * frame[c];
        }
        for (int c = 0; c < totals.length; c++) totals[c] = Math.sqrt(totals[c] / window.length());
    }
}
