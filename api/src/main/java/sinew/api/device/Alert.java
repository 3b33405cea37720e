package sinew.api.device;

/** Something that a device may let the wearer feel. */
public enum Alert {
    /** The hand has touched something. */
    CONTACT,
    /** The wearer has lost control of the hand. */
    HOLD,
    /** The wearer is asked for a gesture or a target. */
    PROMPT
}
