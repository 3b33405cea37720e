package sinew.learner.adaptive;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;

/** The learner of whole gestures; the package's comment gives the method. */
@Component
@SinewId("phases")
@Designate(ocd = Phases.Config.class)
public final class Phases implements LearnerFactory {
    @ObjectClassDefinition(
            description =
                    "Learns onset, hold and release, knows other movements, and follows the wearer without labels")
    @interface Config {}

    @Override
    public Learner create(Setup setup) {
        return new PhasesLearner(setup, WindowTiming.of(setup));
    }
}
