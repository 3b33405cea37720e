package sinew.api.device;

import sinew.api.Motion;
import sinew.api.Pose;

/** What the wearer is asked to do, until the next cue. */
public sealed interface Cue {
    Cue REST = new Gesture(Motion.REST);

    /** Hold this gesture. */
    record Gesture(String label) implements Cue {}

    /** Bring the prosthesis to this pose and keep it there, each joint within its tolerance. */
    record Target(Pose pose, Pose tolerance) implements Cue {}
}
