package sinew.endtoend.gauge;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** The mean size of the signal, in two builds that differ only from ten seconds on, where no calibration reaches. */
public record Gauge(int channels, long blindFrom) implements Feature {
    /** It works. */
    @Component(property = "sinew.id=gauge")
    public static final class First implements FeatureFactory {
        @Override
        public Feature create(Setup setup) {
            return new Gauge(setup.signal().channels(), Long.MAX_VALUE);
        }
    }

    /** It goes blind, and on four channels it throws. */
    @Component(property = "sinew.id=gauge")
    public static final class Second implements FeatureFactory {
        @Override
        public Feature create(Setup setup) {
            return new Gauge(setup.signal().channels(), setup.signal().frames(10));
        }
    }

    @Override
    public List<String> names() {
        return List.of("size");
    }

    @Override
    public void extract(Window window, double[] out) {
        out[0] = 0;
        if (window.position() >= blindFrom) {
            if (channels == 4) throw new IllegalStateException("broken");
            return;
        }
        for (int c = 0; c < channels; c++) {
            for (double sample : window.channel(c)) out[0] += Math.abs(sample) / window.length();
        }
    }
}
