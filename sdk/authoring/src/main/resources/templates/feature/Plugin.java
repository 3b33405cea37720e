package __PACKAGE__;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** The v-order of each channel: its mean absolute value at order 1, its RMS at 2, and nearer its peak beyond. */
@Component
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements FeatureFactory {
    @ObjectClassDefinition(description = "The amplitude of each channel, as a power mean")
    @interface Config {
        @AttributeDefinition(name = "Order", description = "Higher orders weigh peaks more", min = "1", max = "8")
        int order() default 2;
    }

    @Override
    public Feature create(Setup setup) {
        List<String> names = Feature.perChannel("__ID__", setup.signal().channels());
        return new PowerMean(names, setup.settings().as(Config.class).order());
    }

    private record PowerMean(List<String> names, int order) implements Feature {
        /** Runs on the control loop: do not block, allocate or keep either argument. */
        @Override
        public void extract(Window window, double[] out) {
            for (int c = 0; c < window.channels(); c++) {
                double sum = 0;
                for (double sample : window.channel(c)) sum += Math.pow(Math.abs(sample), order);
                out[c] = Math.pow(sum / window.length(), 1.0 / order);
            }
        }
    }
}
