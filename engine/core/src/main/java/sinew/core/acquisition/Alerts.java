package sinew.core.acquisition;

import java.util.function.Consumer;
import sinew.api.Signal;
import sinew.api.Touch;
import sinew.api.device.Alert;
import sinew.api.output.State;
import sinew.core.control.Cause;
import sinew.core.control.Step;
import sinew.core.loop.StepListener;

/** Finds the moments at which the hand touches something, or the wearer loses control of it. */
final class Alerts implements StepListener {
    /** A lost packet holds the hand for a window, which is over before a buzz would be. */
    private static final double LASTING_SECONDS = 0.5;

    /** Contact ends below this share of its threshold, so that a reading on the edge buzzes once. */
    private static final double RELEASE = 0.7;

    private final Consumer<Alert> device;
    private final long lastingFrames;
    private boolean touching;
    private boolean inControl;
    private long lastActive;

    Alerts(Signal signal, Consumer<Alert> device) {
        this.device = device;
        lastingFrames = signal.frames(LASTING_SECONDS);
    }

    @Override
    public void accept(Step step) {
        boolean touches = step.touch().strongest() > (touching ? RELEASE : 1) * Touch.CONTACT;
        if (touches && !touching) device.accept(Alert.CONTACT);
        touching = touches;
        long sample = step.decision().sample();
        if (step.decision().state() == State.ACTIVE) {
            inControl = true;
            lastActive = sample;
        } else if (inControl
                && step.decision().state() == State.HOLD
                && (step.cause() == Cause.USER || sample - lastActive >= lastingFrames)) {
            inControl = false;
            device.accept(Alert.HOLD);
        }
    }
}
