package sinew.method.papers;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.method.Method;

/** Di Domenico et al. 2024: RMS of a grid, and incremental RF-RLSC. */
@Component
@SinewId("delta")
@Designate(ocd = Delta.Config.class)
public final class Delta implements Method {
    @ObjectClassDefinition(description = "Di Domenico et al. 2024: RMS of a grid, and incremental RF-RLSC")
    @interface Config {}

    @Override
    public Map<String, String> options(Signal signal) {
        return Map.ofEntries(
                Map.entry("filter", "notch:q=10+bandpass:low=20,high=500,order=4"),
                Map.entry("window", "200"),
                Map.entry("step", "50"),
                Map.entry("features", "rms"),
                Map.entry("scale", "minmax"),
                Map.entry("learner", "rf-rlsc"),
                Map.entry("controller", "gesture"));
    }
}
