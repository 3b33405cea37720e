package sinew.device.ads1298.hackeeg;

import sinew.device.ads1298.chip.Frame;

/** The layout of one sample: microseconds and a sample number, both little-endian, then the chip's frame. */
final class Payload {
    static final int MICROS = 0;
    static final int NUMBER = 4;
    static final int FRAME = 8;
    static final int BYTES = FRAME + Frame.BYTES;

    /** What comes before the length and the payload in MessagePack: a map of C, which is 200, and the bytes D. */
    static final byte[] PACKED_HEADER = {
        (byte) 0x82, (byte) 0xA1, 'C', (byte) 0xCC, (byte) 0xC8, (byte) 0xA1, 'D', (byte) 0xC4
    };

    private Payload() {}

    static int intAt(byte[] bytes, int at) {
        return (bytes[at] & 0xFF)
                | ((bytes[at + 1] & 0xFF) << 8)
                | ((bytes[at + 2] & 0xFF) << 16)
                | (bytes[at + 3] << 24);
    }
}
