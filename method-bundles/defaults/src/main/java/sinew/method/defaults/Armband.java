package sinew.method.defaults;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.method.Method;

/** The default for up to 16 channels. */
@Component
@SinewId("armband")
@Designate(ocd = Armband.Config.class)
public final class Armband implements Method {
    static final int MOST_CHANNELS = 16;

    @ObjectClassDefinition(description = "The default for up to 16 channels")
    @interface Config {}

    @Override
    public Map<String, String> options(Signal signal) {
        return Map.ofEntries(
                Map.entry("filter", UsualFilter.of(signal)),
                Map.entry("window", "200"),
                Map.entry("step", "50"),
                Map.entry("features", features(signal)),
                Map.entry("learner", "phases"),
                Map.entry("controller", "intent"));
    }

    /**
     * The spectrum's shape tells gestures apart at any effort, but only a fast enough device shows it. A slow one gets no
     * filter, and may still hum.
     */
    private static String features(Signal signal) {
        return signal.rate() < UsualFilter.LOWEST_RAW_RATE ? "logcov:notch=true" : "logcov+ar";
    }

    @Override
    public int rank(Signal signal) {
        return signal.channels() <= MOST_CHANNELS ? 1 : 0;
    }
}
