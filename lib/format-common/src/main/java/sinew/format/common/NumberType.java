package sinew.format.common;

import java.nio.ByteBuffer;
import sinew.api.BadInputException;
import sinew.api.Numbers;

/** How a binary file stores one number. */
public enum NumberType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT16(2),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    public static NumberType integer(int bytes, boolean signed) {
        return switch (bytes) {
            case 1 -> signed ? INT8 : UINT8;
            case 2 -> signed ? INT16 : UINT16;
            case 4 -> signed ? INT32 : UINT32;
            case 8 -> signed ? INT64 : UINT64;
            default -> throw new BadInputException("integers of " + bytes + " bytes cannot be read");
        };
    }

    public static NumberType floating(int bytes) {
        return switch (bytes) {
            case 2 -> FLOAT16;
            case 4 -> FLOAT32;
            case 8 -> FLOAT64;
            default ->
                throw new BadInputException(
                        "floating-point numbers of " + Numbers.count(bytes, "byte") + " cannot be read");
        };
    }

    public int bytes() {
        return bytes;
    }

    /** Reads the buffer's next number, in the buffer's byte order. */
    public double read(ByteBuffer in) {
        return switch (this) {
            case INT8 -> in.get();
            case UINT8 -> Byte.toUnsignedInt(in.get());
            case INT16 -> in.getShort();
            case UINT16 -> Short.toUnsignedInt(in.getShort());
            case INT32 -> in.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(in.getInt());
            case INT64 -> (double) in.getLong();
            case UINT64 -> unsigned(in.getLong());
            case FLOAT16 -> half(in.getShort());
            case FLOAT32 -> in.getFloat();
            case FLOAT64 -> in.getDouble();
        };
    }

    /** Reads the next so many. The usual types are copied in bulk, which is several times quicker. */
    public void read(ByteBuffer in, double[] out, int at, int count) {
        int end = in.position() + count * bytes;
        switch (this) {
            case INT16 -> {
                short[] stored = new short[count];
                in.asShortBuffer().get(stored);
                for (int i = 0; i < count; i++) out[at + i] = stored[i];
            }
            case FLOAT32 -> {
                float[] stored = new float[count];
                in.asFloatBuffer().get(stored);
                for (int i = 0; i < count; i++) out[at + i] = stored[i];
            }
            case FLOAT64 -> in.asDoubleBuffer().get(out, at, count);
            default -> {
                for (int i = 0; i < count; i++) out[at + i] = read(in);
            }
        }
        in.position(end);
    }

    private static double unsigned(long bits) {
        return bits < 0 ? (double) bits + 0x1p64 : (double) bits;
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        double fraction = bits & 0x3ff;
        double size = switch (exponent) {
            case 0 -> Math.scalb(fraction, -24);
            case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb(1024 + fraction, exponent - 25);
        };
        return bits < 0 ? -size : size;
    }
}
