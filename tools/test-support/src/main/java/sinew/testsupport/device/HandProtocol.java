package sinew.testsupport.device;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The Ability Hand's side of its serial protocol, for fake hands. It shares no code with the driver. */
public final class HandProtocol {
    private static final int FLAG = 0x7E;
    private static final int ESCAPE = 0x7D;
    private static final int ESCAPED_BIT = 0x20;
    private static final int MOTORS = 6;
    private static final int REPLY_BYTES = 39;
    private static final double COUNTS_PER_DEGREE = 32767 / 150.0;

    /** Not zero, so that a driver which takes a motor's current for its position is found out. */
    private static final short CURRENT = 17;

    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
    private boolean escaped;

    /** What stood between two flags, unstuffed. */
    public static final class Request {
        private final byte[] bytes;

        private Request(byte[] bytes) {
            this.bytes = bytes;
        }

        /** True if it has the hand's usual address and the right checksum. */
        public boolean valid() {
            return bytes.length > 2 && bytes[0] == 0x50 && sum(bytes) == 0;
        }

        public int header() {
            return bytes[1] & 0xFF;
        }

        /** True for a command of position, and false for a poll. */
        public boolean moves() {
            return (header() & 0xF0) == 0x10;
        }

        /** Where a command of position sends each motor. */
        public double[] degrees() {
            ByteBuffer counts = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            return IntStream.range(0, MOTORS)
                    .mapToDouble(motor -> counts.getShort(2 + 2 * motor) / COUNTS_PER_DEGREE)
                    .toArray();
        }

        /** The short reply, as it goes on the wire. Bit n of the status says that motor n is being limited. */
        public byte[] reply(double[] degrees, int status) {
            ByteBuffer reply = ByteBuffer.allocate(REPLY_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            reply.put(bytes[1]);
            for (double angle : degrees) {
                reply.putShort((short) Math.round(angle * COUNTS_PER_DEGREE)).putShort(CURRENT);
            }
            reply.put(REPLY_BYTES - 2, (byte) status);
            reply.put(REPLY_BYTES - 1, (byte) -sum(reply.array()));
            ByteArrayOutputStream wire = new ByteArrayOutputStream();
            wire.write(FLAG);
            for (byte next : reply.array()) {
                boolean special = next == FLAG || next == ESCAPE;
                if (special) wire.write(ESCAPE);
                wire.write(special ? next ^ ESCAPED_BIT : next);
            }
            wire.write(FLAG);
            return wire.toByteArray();
        }
    }

    /** Takes bytes from the wire, however they were split, and returns the requests that they complete. */
    public List<Request> receive(byte[] bytes, int offset, int length) {
        List<Request> requests = new ArrayList<>();
        for (int i = offset; i < offset + length; i++) {
            if (bytes[i] == FLAG) {
                if (frame.size() > 0) requests.add(new Request(frame.toByteArray()));
                frame.reset();
            } else if (bytes[i] != ESCAPE) {
                frame.write(escaped ? bytes[i] ^ ESCAPED_BIT : bytes[i]);
            }
            escaped = bytes[i] == ESCAPE;
        }
        return requests;
    }

    private static int sum(byte[] bytes) {
        int sum = 0;
        for (byte next : bytes) sum += next;
        return sum & 0xFF;
    }
}
