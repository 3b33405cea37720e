package sinew.endtoend.faulty;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** A feature that passes every trial, and throws ten seconds into the signal. */
@Component(property = "sinew.id=late-fault")
public final class LateFault implements FeatureFactory {
    @Override
    public Feature create(Setup setup) {
        return new Feature() {
            @Override
            public List<String> names() {
                return List.of("first");
            }

            @Override
            public void extract(Window window, double[] out) {
                if (window.position() > 10_000) throw new IllegalStateException("broken\nforged");
                out[0] = Math.abs(window.frame(0)[0]);
            }
        };
    }
}
