package sinew.feature.time;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/**
 * Slope sign changes: the peaks and troughs of each channel. It counts where (x[i] - x[i-1]) (x[i] - x[i+1]) exceeds
 * the threshold, so a plateau does not count, as it does in LibEMG.
 */
@Component
@SinewId("ssc")
@Designate(ocd = SlopeSignChanges.Config.class)
public final class SlopeSignChanges implements FeatureFactory {
    @ObjectClassDefinition(description = "Slope sign changes: the peaks and troughs of each channel")
    @interface Config {
        @AttributeDefinition(
                name = "Threshold",
                description = "What the product of the two slopes must exceed, in the signal's unit squared",
                min = "0")
        double threshold() default 0;
    }

    @Override
    public Feature create(Setup setup) {
        double threshold = setup.settings().as(Config.class).threshold();
        return new ChannelFeature(setup, "ssc", measure(setup, threshold));
    }

    static Measure measure(Setup setup, double threshold) {
        return new SlidingSum(setup, 2, (window, from, to, totals) -> count(window, from, to, threshold, totals));
    }

    private static void count(Window window, int from, int to, double threshold, double[] totals) {
        for (int i = from; i < to; i++) {
            double[] before = window.frame(i - 2);
            double[] frame = window.frame(i - 1);
            double[] after = window.frame(i);
            for (int c = 0; c < totals.length; c++) {
                totals[c] += Counting.ifPositive((frame[c] - before[c]) * (frame[c] - after[c]) - threshold);
            }
        }
    }
}
