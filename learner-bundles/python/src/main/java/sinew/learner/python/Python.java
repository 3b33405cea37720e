package sinew.learner.python;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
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
                description = "For random, numpy.random and every random_state that is not set",
                min = "0")
        int seed() default 1;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        Path file = Path.of(config.file()).toAbsolutePath();
        if (!Files.isRegularFile(file)) throw new BadInputException("there is no file " + file);
        return new PythonLearner(new Script(interpreter(config), file, config.seed()), running);
    }

    private static String interpreter(Config config) {
        if (!config.interpreter().isBlank()) return config.interpreter();
        String named = System.getenv("SINEW_PYTHON");
        return named == null || named.isBlank() ? "python3" : named;
    }

    @Deactivate
    void deactivate() {
        running.forEach(PythonProcess::close);
    }
}
