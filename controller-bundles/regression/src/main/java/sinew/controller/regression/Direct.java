package sinew.controller.regression;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Joint;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;
import sinew.api.controller.GripGuard;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/** Position control after Egle et al.: the joints follow the contraction, and return when the muscles relax. */
@Component
@SinewId("direct")
@Designate(ocd = Direct.Config.class)
public final class Direct implements ControllerFactory {
    @ObjectClassDefinition(description = "A regression sets the positions of the joints; relaxing opens the hand")
    @interface Config {}

    @Override
    public Controller create(Setup setup, Calibration calibration) {
        return new Positions(new Actions("direct", calibration, 0));
    }

    private static final class Positions implements Controller {
        private final Actions actions;
        private final boolean closes;
        private final boolean bends;
        private final boolean pronates;
        private final GripGuard grips = new GripGuard();

        Positions(Actions actions) {
            this.actions = actions;
            closes = actions.has(Joint.HAND, 1);
            bends = actions.has(Joint.FLEXION, -1) || actions.has(Joint.FLEXION, 1);
            pronates = actions.has(Joint.ROTATION, -1);
        }

        @Override
        public void step(Prediction prediction, Window window, Prosthesis prosthesis) {
            actions.report(prediction, prosthesis);
            // It asks for positions, so nothing pushes on at an end stop.
            prosthesis.reportRangesPerSecond(0);
            if (closes) {
                grips.moveHand(prosthesis, actions.activation(prediction, Joint.HAND, 1), actions.grip(prediction));
            }
            if (bends) prosthesis.moveTo(Joint.FLEXION, (actions.balance(prediction, Joint.FLEXION) + 1) / 2);
            if (pronates) prosthesis.moveTo(Joint.ROTATION, 1 - actions.activation(prediction, Joint.ROTATION, -1));
        }

        @Override
        public void reset() {
            grips.reset();
        }
    }
}
