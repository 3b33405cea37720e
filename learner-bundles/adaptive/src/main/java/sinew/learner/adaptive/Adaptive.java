package sinew.learner.adaptive;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;

/** The learner that is calibrated once; the package's comment gives the method. */
@Component
@SinewId("adaptive")
@Designate(ocd = Adaptive.Config.class)
public final class Adaptive implements LearnerFactory {
    @ObjectClassDefinition(description = "Follows the wearer from day to day without labels; best on logcov features")
    @interface Config {}

    @Override
    public Learner create(Setup setup) {
        return new AdaptiveLearner(setup.signal(), WindowTiming.of(setup));
    }
}
