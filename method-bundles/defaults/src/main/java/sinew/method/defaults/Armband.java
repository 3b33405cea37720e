package sinew.method.defaults;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.method.Method;

/**
 * The default for up to 16 channels.
 *
 * <p>{@code logcov} sees how channels move together and turns a change of effort into a shift, so of the built-in
 * features it holds best from day to day. On one wearer at 1 kHz with {@code lda}, adding {@code ar} raised balanced
 * accuracy from 89.4 to 94.1, and from 78.7 to 82.6 at an effort that was left out. {@code phases} is the learner
 * because it follows the wearer and is clean in continuous use; docs/accuracy.md has those figures.
 */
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
