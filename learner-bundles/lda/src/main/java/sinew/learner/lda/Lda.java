package sinew.learner.lda;

import java.util.Optional;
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
import sinew.learner.common.Training;

/** Linear discriminant analysis with equal priors. An update equals a fit on everything. */
@Component
@SinewId("lda")
@Designate(ocd = Lda.Config.class)
public final class Lda implements LearnerFactory {
    @ObjectClassDefinition(description = "Linear discriminant analysis; adds a class or a session without refitting")
    @interface Config {
        @AttributeDefinition(
                name = "Ridge",
                description =
                        "Added to the covariance of the standardised features; raise it when features are many and rows few",
                min = "0")
        double lambda() default 1e-4;

        @AttributeDefinition(
                name = "Pooling",
                description = "What weighs the same in the shared covariance: rows (windows), or classes as in the"
                        + " atdm paper, which refits when a known class gets more windows")
        Pooling pooling() default Pooling.ROWS;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        return new LdaLearner(Training.positive("lambda", config.lambda()), config.pooling());
    }

    private record LdaLearner(double lambda, Pooling pooling) implements Learner {
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            Training.requireClasses("lda", examples);
            return LdaModel.of(ClassStatistics.of(examples, pooling), lambda);
        }

        @Override
        public Optional<Model> update(Model model, Examples examples) throws InterruptedException {
            ClassStatistics earlier = ((LdaModel) model).statistics();
            Training.requireClasses("lda", examples);
            Training.requireSequel(earlier.width(), earlier.classes(), examples);
            ClassStatistics later = ClassStatistics.of(examples, pooling);
            // One class's covariance cannot be taken out of their sum again.
            if (pooling == Pooling.CLASSES && earlier.sharesAClassWith(later)) return Optional.empty();
            return Optional.of(LdaModel.of(earlier.plus(later), lambda));
        }

        @Override
        public Model load(PlainData data) {
            return LdaModel.load(data);
        }
    }
}
