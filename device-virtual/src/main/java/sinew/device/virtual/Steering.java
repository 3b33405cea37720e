package sinew.device.virtual;

/** One way for the wearer to bring the prosthesis to a target. Efforts are indexed by joint, and signed. */
interface Steering {
    /** Starts on a target. */
    void begin(Goal target);

    /** Adjusts the efforts after a glance. Returns false once the prosthesis has shown that it works another way. */
    boolean steer(Goal target, double[] efforts);
}
