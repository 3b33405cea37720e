package sinew.benchmark.faulty;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** A feature that works for so many windows, and then fails. */
@Component
@SinewId("faulty")
@Designate(ocd = Faulty.Config.class)
public final class Faulty implements FeatureFactory {
    /** How it fails. */
    public enum Fault {
        THROW,
        NAN,
        HANG
    }

    @ObjectClassDefinition(description = "Fails on purpose")
    @interface Config {
        @AttributeDefinition(name = "Fault", description = "How it fails")
        Fault fault() default Fault.THROW;

        @AttributeDefinition(name = "Windows", description = "How many each instance gets through first", min = "0")
        int after() default 0;
    }

    @Override
    public Feature create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        return new Countdown(config.fault(), config.after());
    }

    private static final class Countdown implements Feature {
        private final Fault fault;
        private int remaining;

        Countdown(Fault fault, int remaining) {
            this.fault = fault;
            this.remaining = remaining;
        }

        @Override
        public List<String> names() {
            return List.of("faulty");
        }

        @Override
        public void extract(Window window, double[] out) {
            out[0] = window.frame(0)[0];
            if (remaining-- > 0) return;
            switch (fault) {
                case THROW -> throw new IllegalStateException("failed on purpose");
                case NAN -> out[0] = Double.NaN;
                case HANG -> {
                    while (!Thread.currentThread().isInterrupted()) LockSupport.park();
                }
            }
        }
    }
}
