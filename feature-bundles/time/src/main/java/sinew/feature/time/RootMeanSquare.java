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
        Measure squares = new SlidingSum(setup, 0, RootMeanSquare::addSquares);
        return new ChannelFeature(setup, "rms", (window, totals) -> {
            squares.measure(window, totals);
            for (int c = 0; c < totals.length; c++) totals[c] = Math.sqrt(totals[c] / window.length());
        });
    }

    private static void addSquares(Window window, int from, int to, double[] totals) {
        int i = from;
        // Four frames a pass read and write the totals a quarter as often.
        for (; i + 3 < to; i += 4) {
            double[] p = window.frame(i);
            double[] q = window.frame(i + 1);
            double[] r = window.frame(i + 2);
            double[] s = window.frame(i + 3);
            for (int c = 0; c < totals.length; c++) totals[c] += p[c] * p[c] + q[c] * q[c] + r[c] * r[c] + s[c] * s[c];
        }
        for (; i < to; i++) {
            double[] frame = window.frame(i);
            for (int c = 0; c < totals.length; c++) totals[c] += frame[c] * frame[c];
        }
    }
}
