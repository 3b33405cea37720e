package sinew.feature.time;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Numbers;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** Willison amplitude: how many steps between samples exceed a threshold. */
@Component
@SinewId("wamp")
@Designate(ocd = WillisonAmplitude.Config.class)
public final class WillisonAmplitude implements FeatureFactory {
    private static final double USUAL_MICROVOLTS = 20;
    private static final double UNSCALED_THRESHOLD = 0.002;

    @ObjectClassDefinition(description = "Willison amplitude: how many steps between samples exceed a threshold")
    @interface Config {
        @AttributeDefinition(
                name = "Threshold",
                description = "In the signal's unit; 0 means 20 microvolts, or 0.002 where the unit is unknown",
                min = "0")
        double threshold() default 0;
    }

    @Override
    public Feature create(Setup setup) {
        double threshold = threshold(setup);
        SlidingSum.Terms largeSteps = (window, from, to, totals) -> count(window, from, to, threshold, totals);
        return new ChannelFeature(setup, "wamp", new SlidingSum(setup, 1, largeSteps));
    }

    private static double threshold(Setup setup) {
        double given = setup.settings().as(Config.class).threshold();
        if (given > 0) return given;
        if (setup.signal().microvoltsPerUnit().isPresent()) {
            return USUAL_MICROVOLTS / setup.signal().microvoltsPerUnit().getAsDouble();
        }
        setup.warn("wamp: the signal has no known unit, so the threshold is " + Numbers.plain(UNSCALED_THRESHOLD)
                + "; set wamp:threshold just above the noise at rest");
        return UNSCALED_THRESHOLD;
    }

    private static void count(Window window, int from, int to, double threshold, double[] totals) {
        for (int i = from; i < to; i++) {
            double[] before = window.frame(i - 1);
            double[] frame = window.frame(i);
            for (int c = 0; c < totals.length; c++) {
                totals[c] += Counting.ifPositive(Math.abs(frame[c] - before[c]) - threshold);
            }
        }
    }
}
