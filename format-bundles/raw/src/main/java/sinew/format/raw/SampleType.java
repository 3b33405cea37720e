package sinew.format.raw;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.ToDoubleFunction;
import sinew.format.common.NumberType;

/** How one number is stored. Public, because the settings' proxy returns it. */
@SuppressWarnings("ImmutableEnumChecker") // The readers have no state.
public enum SampleType {
    INT8(NumberType.INT8),
    UINT8(NumberType.UINT8),
    INT16(NumberType.INT16),
    UINT16(NumberType.UINT16),
    INT24(3, SampleType::int24),
    INT32(NumberType.INT32),
    UINT32(NumberType.UINT32),
    FLOAT32(NumberType.FLOAT32),
    FLOAT64(NumberType.FLOAT64);

    final int bytes;
    final ToDoubleFunction<ByteBuffer> reader;

    SampleType(NumberType type) {
        this(type.bytes(), type::read);
    }

    SampleType(int bytes, ToDoubleFunction<ByteBuffer> reader) {
        this.bytes = bytes;
        this.reader = reader;
    }

    private static double int24(ByteBuffer in) {
        return in.order() == ByteOrder.BIG_ENDIAN
                ? in.get() << 16 | Short.toUnsignedInt(in.getShort())
                : Short.toUnsignedInt(in.getShort()) | in.get() << 16;
    }
}
