package sinew.controller.regression;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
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
import sinew.api.controller.JointTarget;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/**
 * Position control after Egle et al.: the joints follow the contraction, and return when the muscles relax. With each
 * action from 0 to 1, hand = close, flexion = (extend - flex + 1) / 2 and rotation = 1 - pronate.
 */
@Component
@SinewId("direct")
@Designate(ocd = Direct.Config.class)
public final class Direct implements ControllerFactory {
    @ObjectClassDefinition(description = "A regression sets the positions of the joints; relaxing opens the hand")
    @interface Config {}

    @Override
    public Controller create(Setup setup, Calibration calibration) {
        return new Follower(new Actions("direct", calibration, 0), calibration);
    }

    private record Target(int label, JointTarget joint, double gain) {
        /** The gain stretches the way from neutral. */
        double position(Prediction prediction) {
            double neutral = joint.axis().neutral();
            return Math.max(0, Math.min(1, neutral + gain * (joint.position(prediction.score(label)) - neutral)));
        }
    }

    private static final class Follower implements Controller {
        private final Actions actions;
        private final boolean closes;
        private final boolean bends;
        private final boolean pronates;
        private final GripGuard grips = new GripGuard();

        /** Further joints that a label's motion moves. */
        private final Axis[] further;

        /** For each joint that continuous targets stand for, those targets. */
        private final Target[][] targets;

        Follower(Actions actions, Calibration calibration) {
            further = calibration.limb().further().stream()
                    .filter(joint -> actions.has(joint, -1) || actions.has(joint, 1))
                    .toArray(Axis[]::new);
            List<Target> all = IntStream.range(0, calibration.labels().size())
                    .boxed()
                    .flatMap(
                            label -> calibration
                                    .jointTarget(label)
                                    .map(joint -> new Target(label, joint, calibration.gain(label)))
                                    .stream())
                    .filter(target -> target.gain() > 0)
                    .toList();
            targets = calibration.limb().axes().stream()
                    .map(axis -> all.stream()
                            .filter(target -> target.joint().axis().equals(axis))
                            .toArray(Target[]::new))
                    .filter(some -> some.length > 0)
                    .toArray(Target[][]::new);
            this.actions = actions;
            closes = actions.has(Axis.HAND, 1);
            bends = actions.has(Axis.FLEXION, -1) || actions.has(Axis.FLEXION, 1);
            pronates = actions.has(Axis.ROTATION, -1);
        }

        @Override
        public void step(Prediction prediction, Window window, Prosthesis prosthesis) {
            actions.report(prediction, prosthesis);
            // It asks for positions, so nothing pushes on at an end stop.
            prosthesis.reportRangesPerSecond(0);
            if (closes) {
                grips.moveHand(prosthesis, actions.activation(prediction, Axis.HAND, 1), actions.grip(prediction));
            }
            if (bends) prosthesis.moveTo(Axis.FLEXION, (actions.balance(prediction, Axis.FLEXION) + 1) / 2);
            if (pronates) prosthesis.moveTo(Axis.ROTATION, 1 - actions.activation(prediction, Axis.ROTATION, -1));
            for (Axis joint : further) {
                double balance = actions.balance(prediction, joint);
                prosthesis.moveTo(
                        joint, joint.neutral() + balance * (balance > 0 ? 1 - joint.neutral() : joint.neutral()));
            }
            for (Target[] same : targets) {
                double sum = 0;
                for (Target target : same) sum += target.position(prediction);
                prosthesis.moveTo(same[0].joint().axis(), sum / same.length);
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
