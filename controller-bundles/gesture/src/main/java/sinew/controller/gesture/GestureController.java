package sinew.controller.gesture;

import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import sinew.api.LimbMotion;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.GripGuard;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/** Rejects, votes, finds the speed and ramps it, in that order. */
final class GestureController implements Controller {
    private final double reject;
    private final double fullSpeed;
    private final double fullStep;
    private final MajorityVote vote;
    private final Speed speed;
    private final VelocityRamp ramp;
    private final LimbMotion[] motions;
    private final GripGuard grips = new GripGuard();

    GestureController(Gesture.Config config, Setup setup, Calibration calibration) {
        int labels = calibration.labels().size();
        reject = config.reject();
        fullSpeed = config.speed();
        fullStep = config.speed() * setup.stepSeconds();
        vote = new MajorityVote(config.vote(), labels);
        ramp = VelocityRamp.parse(config.ramp(), labels);
        speed = config.proportional()
                ? new ProportionalSpeed(calibration, setup.signal().channels())
                : Speed.constant(calibration);
        motions = IntStream.range(0, labels).mapToObj(calibration::limbMotion).toArray(LimbMotion[]::new);
    }

    @Override
    public void step(Prediction prediction, Window window, Prosthesis prosthesis) {
        boolean accepted = reject == 0 || prediction.confidence() > reject;
        int label = vote.cast(accepted ? prediction.label() : Prediction.NONE);
        ramp.count(label);
        double share = label == Prediction.NONE ? 0 : speed.of(label, window) * ramp.share(label);
        prosthesis.report(label, Math.min(1, share));
        prosthesis.reportRangesPerSecond(share * fullSpeed);
        if (share > 0) grips.move(prosthesis, motions[label], share * fullStep);
    }

    @Override
    public void reset() {
        vote.clear();
        ramp.clear();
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
