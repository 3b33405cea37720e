package __PACKAGE__;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.method.Method;

/** A whole pipeline under one name. It has no settings of its own: the pipeline options override its parts. */
@Component
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements Method {
    @ObjectClassDefinition(description = "Time-domain features and a linear discriminant")
    @interface Config {}

    /** Slower devices have filtered their signal themselves. */
    private static final double LOWEST_RAW_RATE = 1000;

    @Override
    public Map<String, String> options(Signal signal) {
        return Map.of(
                "filter", signal.rate() < LOWEST_RAW_RATE ? "none" : "bandpass:low=20,high=450",
                "window", "200",
                "step", "50",
                "features", "hudgins",
                "learner", "lda",
                "controller", "gesture");
    }
}
