package sinew.format.c3d;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import sinew.api.BadInputException;

/** The kind of computer whose numbers a file has, in the order of their codes. */
enum Processor {
    INTEL,
    DEC,
    MIPS;

    /** Where the code stands among the parameters. */
    static final int CODE_AT = 3;

    private static final int FIRST_CODE = 84;

    static boolean isKnown(byte code) {
        return code >= FIRST_CODE && code < FIRST_CODE + values().length;
    }

    static Processor of(byte code) {
        if (isKnown(code)) return values()[code - FIRST_CODE];
        throw new BadInputException("its C3D parameters are damaged: they name no known kind of processor");
    }

    ByteOrder order() {
        return this == MIPS ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** DEC has the two halves the other way round, an exponent that is larger by 2, and no special values but 0. */
    double real(ByteBuffer in, int at) {
        if (this != DEC) return in.getFloat(at);
        int bits = Integer.rotateLeft(in.getInt(at), Short.SIZE);
        int exponent = (bits >> 23) & 0xff;
        double size = exponent == 0 ? 0 : Math.scalb((double) (0x800000 | (bits & 0x7fffff)), exponent - 152);
        return bits < 0 ? -size : size;
    }
}
