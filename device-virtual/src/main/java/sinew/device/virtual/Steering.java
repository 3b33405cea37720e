package sinew.device.virtual;

import sinew.api.device.Cue;

/** One way for the wearer to bring the prosthesis to a target. Efforts are indexed by joint, and signed. */
interface Steering {
    /** Starts on a target. */
    void begin(Cue.Target target);

    /** Adjusts the efforts after a glance. Returns false once the prosthesis has shown that it works another way. */
    boolean steer(Cue.Target target, double[] efforts);
}
