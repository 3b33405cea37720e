package sinew.controller.intent;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import sinew.api.Axis;
import sinew.api.Joint;
import sinew.api.LimbMotion;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.GripGuard;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/** Starts a gesture when it is sure and strong enough, and goes on for as long as it is likelier than not and has not faded. */
final class IntentController implements Controller {
    private static final double SURE = 0.9;

    /** The effort that gives full speed: a held gesture fades well below its calibrated strength. */
    private static final double FULL_EFFORT = 0.5;

    /** Opening can drop what the hand holds, so it takes this much more evidence, as log-odds, once it is sure. */
    private static final double OPENING_EVIDENCE = 4;

    /** Staying sure is evidence too, and gives all of it in this time. */
    private static final double OPENING_SECONDS = 0.15;

    /** A hand that is closed further than this may be holding something. */
    private static final double CLOSED = 0.1;

    private final Beliefs beliefs;
    private final Effort effort;
    private final EffortThreshold threshold;
    private final Lock lock;
    private final GripGuard grips = new GripGuard();
    private final LimbMotion[] motions;
    private final boolean[] rests;
    private final double[] gains;
    private final boolean proportional;
    private final double fullSpeed;
    private final double stepSeconds;
    private int candidate = Prediction.NONE;
    private double strength;
    private boolean sure;
    private double evidenceSince;
    private boolean started;

    IntentController(Intent.Config config, Setup setup, Calibration calibration) {
        int labels = calibration.labels().size();
        beliefs = new Beliefs(setup, calibration, config.caution());
        effort = new Effort(calibration);
        threshold = new EffortThreshold(setup, config.caution());
        lock = new Lock(config.lock(), setup, calibration);
        motions = IntStream.range(0, labels).mapToObj(calibration::limbMotion).toArray(LimbMotion[]::new);
        gains = IntStream.range(0, labels).mapToDouble(calibration::gain).toArray();
        rests = new boolean[labels];
        for (int label = 0; label < labels; label++) rests[label] = calibration.isRest(label);
        proportional = config.proportional();
        fullSpeed = config.speed();
        stepSeconds = setup.stepSeconds();
        if (!calibration.regression()
                && IntStream.range(0, labels).noneMatch(calibration::isRest)
                && Arrays.stream(motions).filter(LimbMotion::moves).count() > 1) {
            setup.warn(
                    "the calibration has no rest, so relaxed muscles may be taken for a gesture: calibrate 'rest' too, or map a label to it");
        }
    }

    @Override
    public void step(Prediction prediction, Window window, Prosthesis prosthesis) {
        beliefs.update(prediction);
        threshold.update(prediction.label(), isGesture(prediction.label()));
        int label = decide(window, prosthesis);
        boolean free = lock.lets(label);
        double share = free && isGesture(label) ? share(label) : 0;
        prosthesis.report(free ? label : Prediction.NONE, Math.min(1, share));
        prosthesis.reportRangesPerSecond(share * fullSpeed);
        if (share > 0) grips.move(prosthesis, motions[label], share * fullSpeed * stepSeconds);
    }

    private boolean isGesture(int label) {
        return label != Prediction.NONE && !rests[label];
    }

    private int decide(Window window, Prosthesis prosthesis) {
        int likely = beliefs.likely();
        if (likely != candidate) consider(likely);
        if (!isGesture(likely)) return likely;
        strength = effort.of(likely, window);
        if (started && strength >= threshold.toGoOn()) return likely;
        if (started) consider(likely);
        double evidence = Math.max(beliefs.evidenceFor(likely) / OPENING_EVIDENCE, stepSeconds / OPENING_SECONDS);
        evidenceSince = sure ? evidenceSince + evidence : 0;
        sure = beliefs.of(likely) > SURE && strength >= threshold.toStart();
        boolean opensClosedHand = motions[likely].direction(Axis.HAND) < 0 && prosthesis.position(Joint.HAND) > CLOSED;
        started = sure && (!opensClosedHand || evidenceSince >= 1);
        return started ? likely : Prediction.NONE;
    }

    private void consider(int label) {
        candidate = label;
        sure = false;
        started = false;
    }

    private double share(int label) {
        return gains[label] * (proportional ? Math.min(1, strength / FULL_EFFORT) : 1);
    }

    /** A locked hand stays locked. */
    @Override
    public void reset() {
        beliefs.reset();
        threshold.reset();
        consider(Prediction.NONE);
        grips.reset();
    }

    @Override
    public void saveMemory(DoubleBuffer out) {
        grips.saveMemory(out);
        lock.saveMemory(out);
    }

    @Override
    public void restoreMemory(DoubleBuffer in) {
        grips.restoreMemory(in);
        lock.restoreMemory(in);
    }
}
