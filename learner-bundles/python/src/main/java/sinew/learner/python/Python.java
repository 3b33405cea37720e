package sinew.learner.python;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;

/** Learners that are written in Python. */
@Component
@SinewId("python")
@Designate(ocd = Python.Config.class)
public final class Python implements LearnerFactory {
    private final Set<PythonProcess> running = ConcurrentHashMap.newKeySet();

    @ObjectClassDefinition(description = "A scikit-learn-style estimator from a Python file, in a process of its own")
    @interface Config {
        @AttributeDefinition(
                name = "File",
                description = "Defines an estimator, a function that returns one, or one class with fit and predict")
        String file();

        @AttributeDefinition(
                name = "Interpreter",
                description = "The Python program; if empty, the variable SINEW_PYTHON names it, or else it is python3")
        String interpreter() default "";

        @AttributeDefinition(
                name = "Seed",
                description = "For random, numpy.random, torch and every random_state that is not set",
                min = "0")
        int seed() default 1;

        @AttributeDefinition(
                name = "Window",
                description = "Gives it the filtered windows as [row][channel][sample], in place of features")
        boolean window() default false;

        @AttributeDefinition(
                name = "Time limit (s)",
                description = "How long a fit may take in a live session, unless that has a --fit-limit",
                min = "1")
        int limit() default 600;
    }

    @Override
    public boolean readsWindow(Settings settings) {
        return settings.as(Config.class).window();
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        Script.Role role = config.window() ? Script.Role.WINDOW_LEARNER : Script.Role.FEATURES_LEARNER;
        Script script = Script.read(setup, config.file(), config.interpreter(), role, config.seed());
        return new PythonLearner(script, Duration.ofSeconds(config.limit()), running);
    }

    @Deactivate
    void deactivate() {
        running.forEach(PythonProcess::close);
    }
}
