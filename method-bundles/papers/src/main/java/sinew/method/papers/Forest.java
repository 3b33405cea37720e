package sinew.method.papers;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.method.Method;

/**
 * Marano et al. 2021: wavelet marginals, MAV and variance, and a random forest. The Hampel filter works on each window
 * and not on the whole recording, so that it can run live.
 */
@Component
@SinewId("forest")
@Designate(ocd = Forest.Config.class)
public final class Forest implements Method {
    @ObjectClassDefinition(description = "Marano et al. 2021: wavelet marginals, MAV and variance, and a random forest")
    @interface Config {}

    @Override
    public Map<String, String> options(Signal signal) {
        return Map.ofEntries(
                Map.entry("filter", "hampel"),
                Map.entry("window", "200"),
                Map.entry("step", "10"),
                Map.entry("features", "mdwt+mav+var"),
                Map.entry("thin", "10"),
                Map.entry("learner", "forest:trees=100"),
                Map.entry("controller", "gesture"));
    }
}
