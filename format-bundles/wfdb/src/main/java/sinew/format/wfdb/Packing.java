package sinew.format.wfdb;

import java.nio.ByteBuffer;
import java.util.Arrays;
import sinew.api.BadInputException;

/** The ways of storing samples, named by their numbers. Each packs so many samples into so many bytes. */
enum Packing {
    /** Differences from the sample before. */
    FORMAT_8(8, 1, 1),
    FORMAT_16(16, 1, 2),
    FORMAT_24(24, 1, 3),
    FORMAT_32(32, 1, 4),
    FORMAT_61(16, 1, 2),
    FORMAT_80(8, 1, 1),
    FORMAT_160(16, 1, 2),
    FORMAT_212(12, 2, 3),
    FORMAT_310(10, 3, 4),
    FORMAT_311(10, 3, 4);

    final int samples;
    final int bytes;
    private final int bits;

    Packing(int bits, int samples, int bytes) {
        this.bits = bits;
        this.samples = samples;
        this.bytes = bytes;
    }

    static Packing of(int format) {
        if (format == 508 || format == 516 || format == 524) {
            throw new BadInputException(
                    "its samples are compressed with FLAC (WFDB format " + format
                            + "), which Sinew does not read; write the record again in format 16 or 32, with xform or wfdb.wrsamp");
        }
        return Arrays.stream(values())
                .filter(packing -> packing.name().equals("FORMAT_" + format))
                .findFirst()
                .orElseThrow(() -> new BadInputException("its samples have the unknown WFDB format " + format));
    }

    /** The lowest value marks a sample as missing. */
    boolean isMissing(int sample) {
        return this != FORMAT_8 && sample == -1 << (bits - 1);
    }

    /** Reads the next group from a little-endian buffer, and returns how many samples it has: fewer at a file's end. */
    int unpack(ByteBuffer in, int[] out) {
        int present = Math.min(bytes, in.remaining());
        int word = 0;
        for (int i = 0; i < present; i++) word |= Byte.toUnsignedInt(in.get()) << (8 * i);
        switch (this) {
            case FORMAT_61 -> out[0] = Short.reverseBytes((short) word);
            case FORMAT_80, FORMAT_160 -> out[0] = word - (1 << (bits - 1));
            case FORMAT_212 -> {
                out[0] = signed(word);
                out[1] = signed(((word >> 4) & 0xf00) | ((word >> 16) & 0xff));
            }
            case FORMAT_310 -> {
                out[0] = signed(word >> 1);
                out[1] = signed(word >> 17);
                out[2] = signed(((word >> 11) & 0x1f) | ((word >> 22) & 0x3e0));
            }
            default -> {
                for (int i = 0; i < samples; i++) out[i] = signed(word >> (i * bits));
            }
        }
        return this == FORMAT_310 && present == 3 ? 1 : Math.min(samples, 8 * present / bits);
    }

    private int signed(int low) {
        return low << (Integer.SIZE - bits) >> (Integer.SIZE - bits);
    }
}
