package sinew.device.sessantaquattro;

/** Which amplifier it is. Nothing on the wire says so; only the width of a frame differs. */
public enum Model {
    /** Each frame ends with two auxiliary inputs, the status and the counter. */
    ORIGINAL(4),
    /** A quaternion comes before the status, although the vendor's specification leaves it out. */
    PLUS(8);

    private final int extraChannels;

    Model(int extraChannels) {
        this.extraChannels = extraChannels;
    }

    int extraChannels() {
        return extraChannels;
    }

    Model other() {
        return this == PLUS ? ORIGINAL : PLUS;
    }
}
