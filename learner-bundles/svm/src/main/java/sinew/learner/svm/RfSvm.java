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
import sinew.learner.common.RandomMap;
import sinew.learner.common.Training;

/** Linear support vector machines on random features, whose time to decide does not grow with the calibration. */
@Component
@SinewId("rf-svm")
@Designate(ocd = RfSvm.Config.class)
public final class RfSvm implements LearnerFactory {
    @ObjectClassDefinition(description = "Support vector machine on random features, one class against the rest")
    @interface Config {
        @AttributeDefinition(name = "Cost", description = Svm.COST_DESCRIPTION, min = "0")
        double c() default 10;

        @AttributeDefinition(name = "Kernel coefficient", description = RandomMap.GAMMA_DESCRIPTION, min = "0")
        double gamma() default 0;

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
        return new RfSvmLearner(
                Training.positive("c", config.c()), new RandomMap(config.gamma(), config.size(), config.seed()));
    }

    private record RfSvmLearner(double cost, RandomMap map) implements Learner {
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            Training.requireClasses("rf-svm", examples);
            return Liblinear.train(examples, map.draw(examples.width()), cost);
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
