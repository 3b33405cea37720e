package sinew.api.output;

/** Whether the wearer is in control. */
public enum State {
    /** There is no model yet. Nothing moves. */
    UNCALIBRATED,
    ACTIVE,
    /** The safe state: the joints stay where they are. */
    HOLD
}
