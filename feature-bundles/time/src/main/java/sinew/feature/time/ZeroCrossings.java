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
 * How often each channel crosses zero. It counts where x[i] x[i+1] is negative and the step between them reaches the
 * threshold.
 */
@Component
@SinewId("zc")
@Designate(ocd = ZeroCrossings.Config.class)
public final class ZeroCrossings implements FeatureFactory {
    @ObjectClassDefinition(description = "How often each channel crosses zero")
    @interface Config {
        @AttributeDefinition(
                name = "Threshold",
                description = "The smallest step that counts, in the signal's unit",
                min = "0")
        double threshold() default 0;
    }

    @Override
    public Feature create(Setup setup) {
        double threshold = setup.settings().as(Config.class).threshold();
        return new ChannelFeature(setup, "zc", measure(setup, threshold));
    }

    static Measure measure(Setup setup, double threshold) {
        return new SlidingSum(setup, 1, (window, from, to, totals) -> count(window, from, to, threshold, totals));
    }

    private static void count(Window window, int from, int to, double threshold, double[] totals) {
        for (int i = from; i < to; i++) {
            if (threshold > 0) countLarge(window.frame(i - 1), window.frame(i), threshold, totals);
            else countAll(window.frame(i - 1), window.frame(i), totals);
        }
    }

    private static void countAll(double[] before, double[] frame, double[] totals) {
        for (int c = 0; c < totals.length; c++) totals[c] += Counting.ifPositive(-before[c] * frame[c]);
    }

    private static void countLarge(double[] before, double[] frame, double threshold, double[] totals) {
        for (int c = 0; c < totals.length; c++) {
            double tooSmall = Counting.ifPositive(threshold - Math.abs(frame[c] - before[c]));
            totals[c] += Counting.ifPositive(-before[c] * frame[c]) * (1 - tooSmall);
        }
    }
}
