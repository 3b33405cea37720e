package sinew.learner.rlsc;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.learner.common.RandomMap;
import sinew.learner.common.Training;

/** Regularised least squares classification on random features. */
@Component
@SinewId("rf-rlsc")
@Designate(ocd = RfRlsc.Config.class)
public final class RfRlsc implements LearnerFactory {
    @ObjectClassDefinition(description = "Non-linear least squares classifier on random features, with exact updates")
    @interface Config {
        @AttributeDefinition(name = "Kernel coefficient", description = RandomMap.GAMMA_DESCRIPTION, min = "0")
        double gamma() default 0;

        @AttributeDefinition(name = "Regularisation", description = "Above 0; more gives a smoother model", min = "0")
        double lambda() default 0.01;

        @AttributeDefinition(
                name = "Random features",
                description = RandomMap.SIZE_DESCRIPTION,
                min = "1",
                max = RandomMap.MOST_SIZE)
        int size() default RandomMap.USUAL_SIZE;

        @AttributeDefinition(name = "Seed", description = RandomMap.SEED_DESCRIPTION)
        long seed() default 0;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        RandomMap map = new RandomMap(config.gamma(), config.size(), config.seed());
        return new RlscLearner(
                "rf-rlsc", Training.positive("lambda", config.lambda()), width -> new Basis.Fourier(map.draw(width)));
    }
}
