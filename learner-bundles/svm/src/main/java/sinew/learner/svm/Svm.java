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

/** A support vector machine for each pair of classes. */
@Component
@SinewId("svm")
@Designate(ocd = Svm.Config.class)
public final class Svm implements LearnerFactory {
    static final String COST_DESCRIPTION = "Above 0; more follows the calibration more closely";

    enum Kernel {
        RBF,
        LINEAR
    }

    @ObjectClassDefinition(description = "Support vector machine, one class against another")
    @interface Config {
        @AttributeDefinition(name = "Kernel", description = "Gaussian (rbf) or linear")
        Kernel kernel() default Kernel.RBF;

        @AttributeDefinition(name = "Cost", description = COST_DESCRIPTION, min = "0")
        double c() default 10;

        @AttributeDefinition(
                name = "Kernel coefficient",
                description = "More gives a narrower Gaussian kernel; 0 is 1 / the number of features",
                min = "0")
        double gamma() default 0;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        return new SvmLearner(config.kernel(), Training.positive("c", config.c()), config.gamma());
    }

    private record SvmLearner(Kernel kernel, double cost, double gamma) implements Learner {
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            Training.requireClasses("svm", examples);
            return Libsvm.train(examples, kernel, cost, Training.positiveOr(1.0 / examples.width(), "gamma", gamma));
        }

        @Override
        public Model load(PlainData data) {
            return PairwiseModel.load(data);
        }

        @Override
        public Scaling scaling() {
            return Scaling.STANDARD;
        }
    }
}
