package sinew.api;

/** A degree of freedom of the prosthesis. Each runs from 0 to 1. */
public enum Joint {
    /** 0 is open and 1 is closed. */
    HAND,
    /** The wrist: 0 is flexed and 1 is extended. */
    FLEXION,
    /** The forearm: 0 is pronated and 1 is supinated. */
    ROTATION
}
