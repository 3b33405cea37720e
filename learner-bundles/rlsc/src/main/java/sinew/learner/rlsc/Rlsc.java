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

/** Regularised least squares classification on the features as they are. */
@Component
@SinewId("rlsc")
@Designate(ocd = Rlsc.Config.class)
public final class Rlsc implements LearnerFactory {
    @ObjectClassDefinition(description = "Linear regularised least squares classifier, with exact updates")
    @interface Config {
        @AttributeDefinition(name = "Regularisation", description = "Above 0; more gives a smoother model", min = "0")
        double lambda() default 0.01;
    }

    @Override
    public Learner create(Setup setup) {
        double lambda =
                Training.positive("lambda", setup.settings().as(Config.class).lambda());
        return new RlscLearner("rlsc", lambda, width -> new Basis.Linear(width, false));
    }
}
