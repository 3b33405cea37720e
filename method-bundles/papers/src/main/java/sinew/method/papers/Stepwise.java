package sinew.method.papers;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.method.Method;

/** Egle et al. 2023: ridge regression on envelopes sets joint speeds. */
@Component
@SinewId("stepwise")
@Designate(ocd = Stepwise.Config.class)
public final class Stepwise implements Method {
    @ObjectClassDefinition(description = "Egle et al. 2023: ridge regression on envelopes sets joint speeds")
    @interface Config {}

    @Override
    public Map<String, String> options(Signal signal) {
        return Map.ofEntries(
                Map.entry("filter", "envelope:cutoff=2,gain=5"),
                Map.entry("window", "200"),
                Map.entry("step", "40"),
                Map.entry("features", "last"),
                Map.entry("scale", "none"),
                Map.entry("learner", "ridge:lambda=1"),
                Map.entry("controller", "stepwise"));
    }
}
