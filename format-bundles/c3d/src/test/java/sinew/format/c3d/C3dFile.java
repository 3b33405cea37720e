package sinew.format.c3d;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Writes a file of two markers at 100 Hz, with two analog samples in each frame. */
final class C3dFile {
    private static final List<String> GROUPS = List.of("ANALOG", "POINT", "TRIAL", "FORCE_PLATFORM");
    private static final int DATA_BLOCK = 20;

    private final Processor processor;
    private final boolean reals;
    private final int channels;
    private final ByteBuffer out;

    C3dFile(Processor processor, boolean reals, int channels) {
        this.processor = processor;
        this.reals = reals;
        this.channels = channels;
        out = ByteBuffer.allocate(4 << 20).order(processor.order());
        out.position(512).put(new byte[] {1, 'P', 1, (byte) (84 + processor.ordinal())});
        integers("ANALOG:USED", channels);
    }

    private ByteBuffer record(int group, String name, int length) {
        return out.put((byte) -name.length())
                .put((byte) group)
                .put(name.getBytes(UTF_8))
                .putShort((short) (length + 3));
    }

    private void parameter(String name, int type, int count, int width) {
        String[] parts = name.split(":", 2);
        int length = type < 0 ? 4 + count * width : 3 + count * width;
        record(GROUPS.indexOf(parts[0]) + 1, parts[1], length).put((byte) type);
        out.put(type < 0 ? new byte[] {2, (byte) width, (byte) count} : new byte[] {1, (byte) count});
    }

    C3dFile integers(String name, int... values) {
        parameter(name, 2, values.length, 2);
        for (int value : values) out.putShort((short) value);
        out.put((byte) 0);
        return this;
    }

    C3dFile reals(String name, double... values) {
        parameter(name, 4, values.length, 4);
        for (double value : values) real(value);
        out.put((byte) 0);
        return this;
    }

    C3dFile texts(String name, String... values) {
        parameter(name, -1, values.length, 16);
        for (String value : values) out.put(String.format("%-16s", value).getBytes(UTF_8));
        out.put((byte) 0);
        return this;
    }

    private void real(double value) {
        if (processor == Processor.DEC) out.putInt(Integer.rotateLeft(Float.floatToIntBits((float) (4 * value)), 16));
        else out.putFloat((float) value);
    }

    /** The groups come after their parameters, as they may. The function gives each sample of each channel. */
    byte[] frames(int frames, int statedLast, IntBinaryOperator stored) {
        for (String group : GROUPS) record(-1 - GROUPS.indexOf(group), group, 0).put((byte) 0);
        out.position(0).put((byte) 2).put((byte) 'P').putShort((short) 2).putShort((short) (2 * channels));
        out.putShort((short) 1).putShort((short) statedLast).putShort((short) 0);
        real(reals ? -0.1 : 0.1);
        out.putShort((short) DATA_BLOCK).putShort((short) 2);
        real(100);
        out.position((DATA_BLOCK - 1) * 512);
        for (int sample = 0; sample < 2 * frames; sample++) {
            for (int c = sample % 2 == 0 ? -8 : 0; c < channels; c++) {
                int value = c < 0 ? 999 : stored.applyAsInt(sample, c);
                if (reals) real(value);
                else out.putShort((short) value);
            }
        }
        return Arrays.copyOf(out.array(), (out.position() + 511) / 512 * 512);
    }
}
