package sinew.output.abilityhand;

import java.io.ByteArrayOutputStream;

/** Encodes requests, with checksum and byte stuffing. Each asks for the shortest reply, variant 3. */
record Requests(int address) {
    static final int MOTORS = 6;
    static final int FLAG = 0x7E;
    static final int ESCAPE = 0x7D;
    static final int ESCAPED_BIT = 0x20;
    static final double COUNTS_PER_DEGREE = 32767 / 150.0;

    static final int POSITION = 0x10;
    private static final int READ_ONLY = 0xA0;
    private static final int SHORT_REPLY = 2;

    /** Asks for the positions without taking control. It also keeps control, once taken. */
    byte[] poll() {
        return frame(READ_ONLY + SHORT_REPLY, new double[0]);
    }

    /** Takes degrees for index, middle, ring, little, thumb flexor and thumb rotator. */
    byte[] position(double[] degrees) {
        return frame(POSITION + SHORT_REPLY, degrees);
    }

    byte[] frame(int header, double[] degrees) {
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        wire.write(FLAG);
        int sum = stuff(address, wire) + stuff(header, wire);
        for (double angle : degrees) {
            int counts = (int) Math.round(angle * COUNTS_PER_DEGREE);
            sum += stuff(counts, wire) + stuff(counts >> 8, wire);
        }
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
