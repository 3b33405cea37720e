package sinew.lsl;

import java.nio.ByteBuffer;
import java.util.Locale;

/** The type of a stream's values. */
public enum ChannelFormat {
    FLOAT32(4),
    DOUBLE64(8),
    INT8(1),
    INT16(2),
    INT32(4),
    INT64(8),
    STRING(0);

    private final int bytes;

    ChannelFormat(int bytes) {
        this.bytes = bytes;
    }

    /** The size of a value; 0 for strings, which carry their own. */
    int bytes() {
        return bytes;
    }

    String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    double get(ByteBuffer buffer) {
        return switch (this) {
            case FLOAT32 -> buffer.getFloat();
            case DOUBLE64 -> buffer.getDouble();
            case INT8 -> buffer.get();
            case INT16 -> buffer.getShort();
            case INT32 -> buffer.getInt();
            case INT64 -> (double) buffer.getLong();
            case STRING -> throw new IllegalStateException("a string is not a number");
        };
    }

    ByteBuffer put(ByteBuffer buffer, double value) {
        return switch (this) {
            case FLOAT32 -> buffer.putFloat((float) value);
            case DOUBLE64 -> buffer.putDouble(value);
            case INT8 -> buffer.put((byte) value);
            case INT16 -> buffer.putShort((short) value);
            case INT32 -> buffer.putInt((int) value);
            case INT64 -> buffer.putLong((long) value);
            case STRING -> throw new IllegalStateException("a number is not a string");
        };
    }

    /** What a channel holds in one of the two samples that open a feed, whose offsets are 4 and 2. */
    long testValue(int channel, int offset) {
        long base = (long) channel + offset;
        long size = switch (this) {
            case FLOAT32 -> base;
            case DOUBLE64 -> base + 16_777_217;
            case INT8 -> (base + 1) % Byte.MAX_VALUE;
            case INT16 -> (base + 257) % Short.MAX_VALUE;
            case INT32 -> base + 65_537;
            case INT64 -> base + 2_147_483_649L;
            case STRING -> channel + 10L;
        };
        return channel % 2 == 0 ? size : -size;
    }
}
