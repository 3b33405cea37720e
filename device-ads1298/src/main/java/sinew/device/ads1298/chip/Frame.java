package sinew.device.ads1298.chip;

/** Reads the 27 bytes of one conversion where they lie: a status word, then eight 24-bit big-endian counts. */
public final class Frame {
    public static final int CHANNELS = 8;
    public static final int BYTES = 27;
    public static final int HIGHEST = 0x7FFFFF;
    public static final int LOWEST = -0x800000;

    static final int SYNC = 0xC00000;

    private Frame() {}

    /** False if the status word lacks its fixed first nibble. */
    public static boolean isValid(byte[] bytes, int start) {
        return (word(bytes, start) & 0xF00000) == SYNC;
    }

    /** A bit for each channel, lowest first, of which either electrode is off. */
    public static int leadsOff(byte[] bytes, int start) {
        int status = word(bytes, start);
        return ((status >> 12) | (status >> 4)) & 0xFF;
    }

    /** The signed count of a channel, numbered from 0. */
    public static int count(byte[] bytes, int start, int channel) {
        return word(bytes, start + 3 + 3 * channel);
    }

    private static int word(byte[] bytes, int at) {
        return (bytes[at] << 16) | ((bytes[at + 1] & 0xFF) << 8) | (bytes[at + 2] & 0xFF);
    }
}
