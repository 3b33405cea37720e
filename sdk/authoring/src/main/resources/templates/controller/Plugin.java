package __PACKAGE__;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;
import sinew.api.controller.GripGuard;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/** Moves the joints at a steady speed once the same gesture has been decided twice in a row. */
@Component
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements ControllerFactory {
    @ObjectClassDefinition(description = "Moves at a steady speed while a gesture is held")
    @interface Config {
        @AttributeDefinition(name = "Speed (1/s)", description = "Full ranges a second", min = "0.01", max = "2")
        double speed() default 1;
    }

    @Override
    public Controller create(Setup setup, Calibration calibration) {
        List<Motion> motions = IntStream.range(0, calibration.labels().size()).mapToObj(calibration::motion).toList();
        double speed = setup.settings().as(Config.class).speed();
        double[] speeds = new double[motions.size()];
        Arrays.setAll(speeds, label -> calibration.isRest(label) ? 0 : speed * calibration.gain(label));
        return new Steady(motions, speeds, setup.stepSeconds());
    }

    private static final class Steady implements Controller {
        private final List<Motion> motions;
        private final double[] speeds;
        private final double stepSeconds;
        private final GripGuard hand = new GripGuard();
        private int previous = Prediction.NONE;

        Steady(List<Motion> motions, double[] speeds, double stepSeconds) {
            this.motions = motions;
            this.speeds = speeds;
            this.stepSeconds = stepSeconds;
        }

        /** Runs on the control loop: do not block, allocate or keep an argument. Sinew applies the joints' limits. */
        @Override
        public void step(Prediction prediction, Window window, Prosthesis prosthesis) {
            int label = prediction.label() == previous ? previous : Prediction.NONE;
            previous = prediction.label();
            Motion motion = label == Prediction.NONE ? Motion.NONE : motions.get(label);
            prosthesis.report(label, motion.moves() ? 1 : 0);
            prosthesis.reportRangesPerSecond(label == Prediction.NONE ? 0 : speeds[label]);
            if (!motion.moves()) return;
            hand.moveHand(prosthesis, next(Joint.HAND, label, prosthesis), motion.grip());
            prosthesis.moveTo(Joint.FLEXION, next(Joint.FLEXION, label, prosthesis));
            prosthesis.moveTo(Joint.ROTATION, next(Joint.ROTATION, label, prosthesis));
        }

        private double next(Joint joint, int label, Prosthesis prosthesis) {
            return prosthesis.position(joint) + speeds[label] * stepSeconds * motions.get(label).direction(joint);
        }

        @Override
        public void reset() {
            previous = Prediction.NONE;
            hand.reset();
        }

        /** Whatever outlasts a reset goes here, so that a recording can be replayed from the middle of a session. */
        @Override
        public void saveMemory(DoubleBuffer out) {
            hand.saveMemory(out);
        }

        @Override
        public void restoreMemory(DoubleBuffer in) {
            hand.restoreMemory(in);
        }
    }
}
