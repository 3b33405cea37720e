package sinew.core.electrodes;

import sinew.api.Settings;

/** How an electrode is doing. */
public enum Condition {
    HEALTHY,
    /** It gives no signal: a broken lead or a short. */
    FLAT,
    /** It sits at the end of the amplifier's range, or swings from one end to the other. */
    RAILED,
    /** It picks up the mains far more than the others do: poor contact with the skin. */
    HUMMING;

    @Override
    public String toString() {
        return Settings.spelling(this);
    }
}
