package sinew.output.abilityhand;

import java.util.function.Consumer;

/**
 * Reads the motors' positions from replies of any variant. Whatever has the wrong length or checksum is dropped, which
 * covers the stray zeros and the echoed requests of RS-485 adapters. It allocates nothing.
 */
final class ReplyDecoder {
    private static final int SHORT_REPLY = 39;
    private static final int LONG_REPLY = 72;

    private final Consumer<double[]> listener;
    private final byte[] frame = new byte[LONG_REPLY + 1];
    private final double[] degrees = new double[Requests.MOTORS];
    private int length;
    private boolean escaped;

    /** The listener takes degrees, in an array that is reused. */
    ReplyDecoder(Consumer<double[]> listener) {
        this.listener = listener;
    }

    void accept(byte[] bytes, int offset, int count) {
        for (int i = offset; i < offset + count; i++) {
            if (bytes[i] == Requests.FLAG) {
                if (isReply()) deliver();
                length = 0;
            } else if (bytes[i] != Requests.ESCAPE && length < frame.length) {
                frame[length++] = (byte) (escaped ? bytes[i] ^ Requests.ESCAPED_BIT : bytes[i]);
            }
            escaped = bytes[i] == Requests.ESCAPE;
        }
    }

    /** While the listener is being called: bit n is set if motor n is being limited. */
    int status() {
        return frame[length - 2] & 0xFF;
    }

    private boolean isReply() {
        if (length != SHORT_REPLY && length != LONG_REPLY) return false;
        int sum = 0;
        for (int i = 0; i < length; i++) sum += frame[i];
        // A line that is stuck low gives zeros, whose checksum holds.
        return frame[0] != 0 && (sum & 0xFF) == 0;
    }

    private void deliver() {
        for (int motor = 0; motor < degrees.length; motor++) {
            int at = 1 + 4 * motor;
            degrees[motor] = ((frame[at] & 0xFF) | (frame[at + 1] << 8)) / Requests.COUNTS_PER_DEGREE;
        }
        listener.accept(degrees);
    }
}
