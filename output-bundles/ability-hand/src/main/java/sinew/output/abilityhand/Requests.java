package sinew.output.abilityhand;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Encodes requests, with checksum and byte stuffing. Each asks for the reply with touch, variant 1, or the shortest, variant 3. */
record Requests(int address, boolean touch) {
    static final int MOTORS = 6;
    static final int FLAG = 0x7E;
    static final int ESCAPE = 0x7D;
    static final int ESCAPED_BIT = 0x20;
    static final double COUNTS_PER_DEGREE = 32767 / 150.0;

    static final int POSITION = 0x10;
    static final int READ_ONLY = 0xA0;
    static final int SHORT_REPLY = 2;

    /** Asks for the positions without taking control. It also keeps control, once taken. */
    byte[] poll() {
        return frame(READ_ONLY + (touch ? 0 : SHORT_REPLY), new double[0]);
    }

    /** Takes degrees for index, middle, ring, little, thumb flexor and thumb rotator. */
    byte[] position(double[] degrees) {
        return frame(POSITION + (touch ? 0 : SHORT_REPLY), degrees);
    }

    byte[] frame(int header, double[] degrees) {
        ByteBuffer request = ByteBuffer.allocate(2 + 2 * degrees.length).order(ByteOrder.LITTLE_ENDIAN);
        request.put((byte) address).put((byte) header);
        for (double angle : degrees) request.putShort((short) Math.round(angle * COUNTS_PER_DEGREE));
        return framed(request.array());
    }

    /** Those bytes and their checksum, stuffed and between flags. */
    static byte[] framed(byte[] bytes) {
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        wire.write(FLAG);
        int sum = 0;
        for (byte next : bytes) sum += stuff(next, wire);
        stuff(-sum, wire);
        wire.write(FLAG);
        return wire.toByteArray();
    }

    private static int stuff(int value, ByteArrayOutputStream wire) {
        int low = value & 0xFF;
        boolean special = low == FLAG || low == ESCAPE;
        if (special) wire.write(ESCAPE);
        wire.write(special ? low ^ ESCAPED_BIT : low);
        return low;
    }
}
