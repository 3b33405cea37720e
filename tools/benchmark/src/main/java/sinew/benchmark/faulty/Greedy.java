package sinew.benchmark.faulty;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;

/** A learner that takes memory until there is none, or until it is interrupted. */
@Component
@SinewId("greedy")
@Designate(ocd = Greedy.Config.class)
public final class Greedy implements LearnerFactory {
    @ObjectClassDefinition(description = "Runs out of memory on purpose")
    @interface Config {
        @AttributeDefinition(name = "Numbers", description = "How many it asks for at a time", min = "1")
        int numbers() default 100;
    }

    @Override
    public Learner create(Setup setup) {
        int numbers = setup.settings().as(Config.class).numbers();
        return examples -> {
            List<double[]> kept = new ArrayList<>();
            while (!Thread.interrupted()) kept.add(new double[numbers]);
            throw new InterruptedException("after " + kept.size() + " arrays");
        };
    }
}
