package sinew.learner.svm;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.PlainData;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.api.learner.Scaling;
import sinew.learner.common.Training;
import sinew.numerics.RandomFeatures;

/** Linear support vector machines on random features, whose time to decide does not grow with the calibration. */
@Component
@SinewId("rf-svm")
@Designate(ocd = RfSvm.Config.class)
public final class RfSvm implements LearnerFactory {
    @ObjectClassDefinition(description = "Support vector machine on random features, one class against the rest")
    @interface Config {
        @AttributeDefinition(
                name = "Cost",
                description = "Above 0; more follows the calibration more closely",
                min = "0")
        double c() default 10;

        @AttributeDefinition(
                name = "Kernel coefficient",
                description = "More gives a narrower Gaussian kernel; 0 is 8 / the number of features",
                min = "0")
        double gamma() default 0;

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
        return new RfSvmLearner(Training.positive("c", config.c()), config.gamma(), config.size(), config.seed());
    }

    private record RfSvmLearner(double cost, double gamma, int size, long seed) implements Learner {
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            Training.requireClasses("rf-svm", examples);
            double chosen = Training.positiveOr(RandomFeatures.usualGamma(examples.width()), "gamma", gamma);
            return Liblinear.train(examples, RandomFeatures.draw(examples.width(), size, chosen, seed), cost);
        }

        @Override
        public Model load(PlainData data) {
            return OneVersusRestModel.load(data);
        }

        @Override
        public Scaling scaling() {
            return Scaling.MINMAX;
        }
    }
}
