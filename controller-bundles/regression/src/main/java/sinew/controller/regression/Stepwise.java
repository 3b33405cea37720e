package sinew.controller.regression;

import java.nio.DoubleBuffer;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Axis;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;
import sinew.api.controller.GripGuard;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/**
 * Velocity control after Egle et al.: the joints move during a contraction, and stay when the muscles relax. Its
 * equation 3 moves a joint only if both opposing actions pass the dead band, which would hardly ever happen, so here
 * either suffices. Its step factor of 4 has no unit, and is read as percent of the range in each of 25 steps a second,
 * which is a speed of 1.
 */
@Component
@SinewId("stepwise")
@Designate(ocd = Stepwise.Config.class)
public final class Stepwise implements ControllerFactory {

    @ObjectClassDefinition(
            description = "A regression sets the speeds of the joints; relaxing keeps them where they are")
    @interface Config {
        @AttributeDefinition(
                name = "Dead band",
                description = "Activation up to this moves nothing",
                min = "0",
                max = "0.99")
        double deadband() default 0.3;

        @AttributeDefinition(
                name = "Speed (ranges/s)",
                description = "At 1 a fully activated joint crosses its range in a second",
                min = "0.01",
                max = "100")
        double speed() default 1;
    }

    @Override
    public Controller create(Setup setup, Calibration calibration) {
        Config config = setup.settings().as(Config.class);
        Actions actions = new Actions("stepwise", calibration, config.deadband());
        return new Steps(actions, config.speed(), config.speed() * setup.stepSeconds(), new GripGuard());
    }

    private record Steps(Actions actions, double fullSpeed, double fullStep, GripGuard grips) implements Controller {
        @Override
        public void step(Prediction prediction, Window window, Prosthesis prosthesis) {
            actions.report(prediction, prosthesis);
            prosthesis.reportRangesPerSecond(fullSpeed * actions.drive(prediction));
            List<Axis> joints = prosthesis.limb().axes();
            for (int i = 0; i < joints.size(); i++) {
                double balance = actions.balance(prediction, joints.get(i));
                if (balance != 0) grips.moveBy(prosthesis, joints.get(i), fullStep * balance, actions.grip(prediction));
            }
        }

        @Override
        public void reset() {
            grips.reset();
        }

        @Override
        public void saveMemory(DoubleBuffer out) {
            grips.saveMemory(out);
        }

        @Override
        public void restoreMemory(DoubleBuffer in) {
            grips.restoreMemory(in);
        }
    }
}
