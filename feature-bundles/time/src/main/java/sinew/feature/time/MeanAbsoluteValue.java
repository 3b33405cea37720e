package sinew.feature.time;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** Mean absolute value of each channel. */
@Component
@SinewId("mav")
@Designate(ocd = MeanAbsoluteValue.Config.class)
public final class MeanAbsoluteValue implements FeatureFactory {
    @ObjectClassDefinition(description = "Mean absolute value of each channel")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        return new ChannelFeature(setup, "mav", MeanAbsoluteValue::measure);
    }

    static void measure(Window window, double[] totals) {
        int i = 0;
        // Four frames a pass read and write the totals a quarter as often.
        for (; i + 3 < window.length(); i += 4) {
            double[] p = window.frame(i);
            double[] q = window.frame(i + 1);
            double[] r = window.frame(i + 2);
            double[] s = window.frame(i + 3);
            for (int c = 0; c < totals.length; c++)
                totals[c] += Math.abs(p[c]) + Math.abs(q[c]) + Math.abs(r[c]) + Math.abs(s[c]);
        }
        for (; i < window.length(); i++) {
            double[] frame = window.frame(i);
            for (int c = 0; c < totals.length; c++) totals[c] += Math.abs(frame[c]);
        }
        for (int c = 0; c < totals.length; c++) totals[c] /= window.length();
    }
}
