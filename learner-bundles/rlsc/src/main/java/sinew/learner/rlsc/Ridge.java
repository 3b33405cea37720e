package sinew.learner.rlsc;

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

/** Incremental ridge regression, on continuous targets or on the activation of each labelled action. */
@Component
@SinewId("ridge")
@Designate(ocd = Ridge.Config.class)
public final class Ridge implements LearnerFactory {
    enum Intercept {
        AUTO,
        ON,
        OFF
    }

    @ObjectClassDefinition(
            description = "Ridge regression for proportional control or continuous targets, with exact updates")
    @interface Config {
        @AttributeDefinition(name = "Regularisation", description = "Above 0; more gives a smoother model", min = "0")
        double lambda() default 1;

        @AttributeDefinition(
                name = "Intercept",
                description =
                        "auto fits one to continuous targets, and none to labels, so that no signal means no action")
        Intercept intercept() default Intercept.AUTO;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        return new RidgeLearner(Training.positive("lambda", config.lambda()), config.intercept());
    }

    private record RidgeLearner(double lambda, Intercept intercept) implements Learner {
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            Training.requireFinite(examples);
            boolean constant = intercept == Intercept.AUTO ? examples.continuous() : intercept == Intercept.ON;
            return RidgeModel.of(
                    LeastSquares.fit(new Basis.Linear(examples.width(), constant), lambda, examples), examples);
        }

        @Override
        public Optional<Model> update(Model model, Examples examples) throws InterruptedException {
            Training.requireFinite(examples);
            return Optional.of(RidgeModel.of(((RidgeModel) model).solution().plus(examples), examples));
        }

        @Override
        public Model load(PlainData data) {
            return RidgeModel.load(data);
        }

        @Override
        public boolean regresses() {
            return true;
        }
    }
}
