package sinew.learner.rlsc;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.learner.common.Training;
import sinew.numerics.RandomFeatures;

/** Regularised least squares classification on random features. */
@Component
@SinewId("rf-rlsc")
@Designate(ocd = RfRlsc.Config.class)
public final class RfRlsc implements LearnerFactory {
    @ObjectClassDefinition(description = "Non-linear least squares classifier on random features, with exact updates")
    @interface Config {
        @AttributeDefinition(
                name = "Kernel coefficient",
                description = "More gives a narrower Gaussian kernel; 0 is 8 / the number of features",
                min = "0")
        double gamma() default 0;

        @AttributeDefinition(name = "Regularisation", description = "Above 0; more gives a smoother model", min = "0")
        double lambda() default 0.01;

        @AttributeDefinition(
                name = "Random features",
                description = "More come closer to the kernel, and cost more time",
                min = "1",
                max = "5000")
        int size() default 500;

        @AttributeDefinition(name = "Seed", description = "Chooses the random features")
        long seed() default 0;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        return new RlscLearner("rf-rlsc", Training.positive("lambda", config.lambda()), width -> {
            double gamma = Training.positiveOr(RandomFeatures.usualGamma(width), "gamma", config.gamma());
            return new Basis.Fourier(RandomFeatures.draw(width, config.size(), gamma, config.seed()));
        });
    }
}
