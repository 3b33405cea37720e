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
        return new ChannelFeature(setup, "mav", measure(setup));
    }

    static Measure measure(Setup setup) {
        Measure sum = new SlidingSum(setup, 0, MeanAbsoluteValue::addSizes);
        return (window, totals) -> {
            sum.measure(window, totals);
            for (int c = 0; c < totals.length; c++) totals[c] /= window.length();
        };
    }

    private static void addSizes(Window window, int from, int to, double[] totals) {
        int i = from;
        // Four frames a pass read and write the totals a quarter as often.
        for (; i + 3 < to; i += 4) {
            double[] p = window.frame(i);
            double[] q = window.frame(i + 1);
            double[] r = window.frame(i + 2);
            double[] s = window.frame(i + 3);
            for (int c = 0; c < totals.length; c++)
                totals[c] += Math.abs(p[c]) + Math.abs(q[c]) + Math.abs(r[c]) + Math.abs(s[c]);
        }
        for (; i < to; i++) {
            double[] frame = window.frame(i);
            for (int c = 0; c < totals.length; c++) totals[c] += Math.abs(frame[c]);
        }
    }
}
