package __PACKAGE__;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.PlainData;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.activity.ActivityDetector;
import sinew.api.activity.ActivityFactory;

/** A window is active if its level is a share of the way from the quiet windows of calibration to the loud ones. */
@Component
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements ActivityFactory {
    @ObjectClassDefinition(description = "Tells contraction from rest by a threshold on the overall level")
    @interface Config {
        @AttributeDefinition(name = "Threshold", description = "0 is quiet and 1 is loud", min = "0", max = "1")
        double share() default 0.1;
    }

    @Override
    public ActivityDetector create(Setup setup) {
        return new Threshold(setup.settings().as(Config.class).share());
    }

    private record Threshold(double share) implements ActivityDetector {
        @Override
        public List<String> names() {
            return List.of("__ID___level");
        }

        /** Runs on the control loop: do not block, allocate or keep either argument. */
        @Override
        public void extract(Window window, double[] out) {
            double sum = 0;
            for (int c = 0; c < window.channels(); c++) {
                for (double sample : window.channel(c)) sum += Math.abs(sample);
            }
            out[0] = sum / (window.channels() * window.length());
        }

        @Override
        public PlainData fit(double[][] measures) {
            double[] levels = Arrays.stream(measures).mapToDouble(row -> row[0]).sorted().toArray();
            double quiet = levels[levels.length / 20];
            double loud = levels[levels.length - 1 - levels.length / 20];
            return PlainData.ofVersion(1).with("threshold", quiet + share * (loud - quiet));
        }

        @Override
        public Predicate<double[]> gate(PlainData fitted) {
            double threshold = fitted.requireVersionAtMost(1).number("threshold");
            return measures -> measures[0] > threshold;
        }
    }
}
