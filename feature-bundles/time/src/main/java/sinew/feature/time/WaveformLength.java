package sinew.feature.time;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** Waveform length: the summed size of the steps between samples. */
@Component
@SinewId("wl")
@Designate(ocd = WaveformLength.Config.class)
public final class WaveformLength implements FeatureFactory {
    @ObjectClassDefinition(description = "Waveform length: the summed size of the steps between samples")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        return new ChannelFeature(setup, "wl", measure(setup));
    }

    static Measure measure(Setup setup) {
        return new SlidingSum(setup, 1, WaveformLength::addSteps);
    }

    private static void addSteps(Window window, int from, int to, double[] totals) {
        int i = from;
        // Four steps a pass read and write the totals a quarter as often.
        for (; i + 3 < to; i += 4) {
            double[] p = window.frame(i - 1);
            double[] q = window.frame(i);
            double[] r = window.frame(i + 1);
            double[] s = window.frame(i + 2);
            double[] t = window.frame(i + 3);
            for (int c = 0; c < totals.length; c++) {
                totals[c] +=
                        Math.abs(q[c] - p[c]) + Math.abs(r[c] - q[c]) + Math.abs(s[c] - r[c]) + Math.abs(t[c] - s[c]);
            }
        }
        for (; i < to; i++) {
            double[] before = window.frame(i - 1);
            double[] frame = window.frame(i);
            for (int c = 0; c < totals.length; c++) totals[c] += Math.abs(frame[c] - before[c]);
        }
    }
}
