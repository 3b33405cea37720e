package sinew.method.defaults;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.method.Method;

/**
 * The default for more than 16 channels.
 *
 * <p>{@code logcov:patch=1} is the logarithm of each channel's power. So this is the {@code delta} paper's pipeline, on
 * a scale where a change of an electrode's gain is a shift. On the one wearer of flexemg, {@code rms} held less well on
 * later days, and {@code lda} learnt less from a single trial.
 */
@Component
@SinewId("grid")
@Designate(ocd = Grid.Config.class)
public final class Grid implements Method {
    @ObjectClassDefinition(description = "The default for more than 16 channels")
    @interface Config {}

    @Override
    public Map<String, String> options(Signal signal) {
        return Map.ofEntries(
                Map.entry("filter", UsualFilter.of(signal)),
                Map.entry("window", "200"),
                Map.entry("step", "50"),
                Map.entry("features", "logcov:patch=1"),
                Map.entry("learner", "rf-rlsc"),
                Map.entry("controller", "intent"));
    }

    @Override
    public int rank(Signal signal) {
        return signal.channels() > Armband.MOST_CHANNELS ? 1 : 0;
    }
}
