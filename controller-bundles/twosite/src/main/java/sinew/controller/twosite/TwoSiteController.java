package sinew.controller.twosite;

import java.nio.DoubleBuffer;
import java.util.List;
import sinew.api.Axis;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.controller.Controller;
import sinew.api.controller.GripGuard;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/** The first site to turn on drives the selected joint; both together select the next joint. */
final class TwoSiteController implements Controller {
    private static final double WAIT_SECONDS = 0.1;
    private static final double RELEASE_SECONDS = 0.2;

    private enum Phase {
        IDLE,
        WAITING,
        DRIVING,
        SWITCHED
    }

    private final Site opening;
    private final Site closing;
    private final Labels labels;
    private final GripGuard grips = new GripGuard();
    private final double fullSpeed;
    private final double fullStep;
    private final int waitSteps;
    private final int releaseSteps;

    private Phase phase = Phase.IDLE;
    private int selected;
    private Site first;
    private int steps;

    TwoSiteController(Site opening, Site closing, Labels labels, double speed, Setup setup) {
        this.opening = opening;
        this.closing = closing;
        this.labels = labels;
        fullSpeed = speed;
        fullStep = speed * setup.stepSeconds();
        waitSteps = Math.max(1, stepsIn(WAIT_SECONDS, setup));
        releaseSteps = stepsIn(RELEASE_SECONDS, setup);
        first = opening;
    }

    private static int stepsIn(double seconds, Setup setup) {
        return (int) Math.ceil((double) setup.signal().frames(seconds) / setup.step());
    }

    @Override
    public void step(Prediction prediction, Window window, Prosthesis prosthesis) {
        opening.read(window);
        closing.read(window);
        phase = switch (phase) {
            case IDLE -> whenIdle();
            case WAITING -> whenWaiting();
            case DRIVING -> first.isOn() ? Phase.DRIVING : whenIdle();
            case SWITCHED -> whenSwitched();
        };
        if (phase == Phase.DRIVING) drive(prosthesis);
        else prosthesis.report(labels.rest(), 0);
    }

    private Phase whenIdle() {
        if (!opening.isOn() && !closing.isOn()) return Phase.IDLE;
        first = !closing.isOn() || (opening.isOn() && opening.level() > closing.level()) ? opening : closing;
        steps = 0;
        return Phase.WAITING;
    }

    private Phase whenWaiting() {
        if (++steps < waitSteps) return Phase.WAITING;
        if (!opening.isOn() || !closing.isOn()) return first.isOn() ? Phase.DRIVING : whenIdle();
        selected++;
        steps = 0;
        return Phase.SWITCHED;
    }

    private Phase whenSwitched() {
        steps = opening.isOn() || closing.isOn() ? 0 : steps + 1;
        return steps < releaseSteps ? Phase.SWITCHED : Phase.IDLE;
    }

    // The closing site also flexes and pronates, as the flexor muscles do, and it bends an elbow or a finger.
    private void drive(Prosthesis prosthesis) {
        List<Axis> joints = prosthesis.limb().axes();
        Axis joint = joints.get(selected % joints.size());
        int direction = (first == closing) == (joint.index() == Axis.HAND.index() || joint.further()) ? 1 : -1;
        grips.moveBy(prosthesis, joint, direction * first.level() * fullStep, "");
        prosthesis.report(labels.moving(joint, direction), first.level());
        prosthesis.reportRangesPerSecond(first.level() * fullSpeed);
    }

    @Override
    public void reset() {
        phase = Phase.IDLE;
        opening.reset();
        closing.reset();
    }

    @Override
    public void saveMemory(DoubleBuffer out) {
        grips.saveMemory(out);
        out.put(selected);
    }

    @Override
    public void restoreMemory(DoubleBuffer in) {
        grips.restoreMemory(in);
        selected = (int) in.get();
    }
}
