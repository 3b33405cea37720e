package sinew.core.electrodes;

/** What is on most channels at once and is not muscle, as when the reference lead or the band comes off. */
public enum Interference {
    HUM("the electrodes pick up strong mains hum"),
    CLIPPING("the signal is clipping on most channels"),
    NOISE("the electrodes pick up noise, not muscle"),
    LOUD("the signal is far louder than in any calibration");

    private final String reason;

    Interference(String what) {
        reason = what + "; check the band and the reference lead";
    }

    /** Why the hand holds, for the user. */
    public String reason() {
        return reason;
    }
}
