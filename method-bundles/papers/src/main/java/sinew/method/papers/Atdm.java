package sinew.method.papers;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.method.Method;

/**
 * Pancholi and Joshi: time-derivative moments, and LDA that adds classes. The paper gives no width for its notch, so
 * that is the filter's default.
 */
@Component
@SinewId("atdm")
@Designate(ocd = Atdm.Config.class)
public final class Atdm implements Method {
    @ObjectClassDefinition(description = "Pancholi and Joshi: time-derivative moments, and LDA that adds classes")
    @interface Config {}

    @Override
    public Map<String, String> options(Signal signal) {
        return Map.ofEntries(
                Map.entry("filter", "bandpass:low=10,high=500,order=3+notch"),
                Map.entry("window", "200"),
                Map.entry("step", "75"),
                Map.entry("features", "atdm"),
                Map.entry("learner", "lda"),
                Map.entry("controller", "gesture"));
    }
}
