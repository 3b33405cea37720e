package sinew.api.device;

/**
 * Trouble that an emulator makes to order.
 *
 * @param at when it starts, in seconds of signal played
 * @param seconds how long it lasts; signal goes on meanwhile, as it would on a real arm
 */
public record Fault(Kind kind, double at, double seconds) {
    /** What goes wrong. */
    public enum Kind {
        /** Bytes are sent in pieces that ignore the packets' edges. */
        TORN,
        /** A burst of random bytes comes between two packets. */
        GARBAGE,
        /** Packets are not sent, and the device's counter goes on. */
        LOSS,
        /** The link stays up and nothing is sent. */
        SILENCE,
        /** The link is closed, and comes back afterwards. */
        DROP
    }
}
