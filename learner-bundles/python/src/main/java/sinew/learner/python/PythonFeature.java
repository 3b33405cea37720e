package sinew.learner.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.learner.common.SharedResources;
import sinew.learner.common.SharedResources.Lease;

/** Features that are written in Python. A swap makes a dozen instances, so those of one file share a process. */
@Component
@SinewId("python")
@Designate(ocd = PythonFeature.Config.class)
public final class PythonFeature implements FeatureFactory {
    private static final int MOST_UNUSED = 2;

    private record Loaded(PythonProcess process, List<String> names) {}

    private final Set<PythonProcess> running = ConcurrentHashMap.newKeySet();
    private final SharedResources<Script, Loaded> loaded =
            new SharedResources<>(MOST_UNUSED, one -> one.process().close());

    @ObjectClassDefinition(description = "A function of the window from a Python file, in a process of its own")
    @interface Config {
        @AttributeDefinition(name = "File", description = "Defines extract(window), which returns numbers")
        String file();

        @AttributeDefinition(
                name = "Interpreter",
                description = "The Python program; if empty, the variable SINEW_PYTHON names it, or else it is python3")
        String interpreter() default "";
    }

    @Override
    public Feature create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        Script script = Script.read(setup, config.file(), config.interpreter(), Script.Role.FEATURE, 1);
        return new Remote(
                loaded.lease(script, known -> known.process().answers(), () -> load(script)),
                new double[script.channels() * script.samples()]);
    }

    private Loaded load(Script script) {
        PythonProcess process = PythonProcess.start(script, running);
        return new Loaded(process, List.of(new String(process.greeting(), UTF_8).split("\0", -1)));
    }

    @Deactivate
    void deactivate() {
        loaded.close();
        running.forEach(PythonProcess::close);
    }

    private record Remote(Lease<Loaded> lease, double[] samples) implements Feature {
        @Override
        public List<String> names() {
            return lease.resource().names();
        }

        @Override
        public void extract(Window window, double[] out) {
            int length = window.length();
            for (int c = 0; c < window.channels(); c++)
                System.arraycopy(window.channel(c), 0, samples, c * length, length);
            try {
                lease.resource().process().apply(samples, out);
            } finally {
                lease.done();
            }
        }
    }
}
