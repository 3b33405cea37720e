package sinew.feature.spatial;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Layout;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** The matrix logarithm of the channels' covariance, whole or in patches. */
@Component
@SinewId("logcov")
@Designate(ocd = LogCovariance.Config.class)
public final class LogCovariance implements FeatureFactory {
    @ObjectClassDefinition(description = "The matrix logarithm of the covariance between channels")
    @interface Config {
        @AttributeDefinition(
                name = "Patch (channels)",
                description =
                        "Pair channels only within patches of this many neighbours, such as 4 for a grid; 0 pairs all",
                min = "0")
        int patch() default 0;
    }

    @Override
    public Feature create(Setup setup) {
        int patch = setup.settings().as(Config.class).patch();
        Layout layout = setup.signal().layout();
        PatchLogarithm[] patches = Patches.of(layout, patch == 0 ? layout.channels() : patch).stream()
                .map(PatchLogarithm::new)
                .toArray(PatchLogarithm[]::new);
        return new Logarithms(
                Arrays.stream(patches).flatMap(each -> each.names().stream()).toList(), patches);
    }

    private record Logarithms(List<String> names, PatchLogarithm[] patches) implements Feature {
        @Override
        public void extract(Window window, double[] out) {
            int next = 0;
            for (PatchLogarithm patch : patches) next = patch.write(window, out, next);
        }
    }
}
