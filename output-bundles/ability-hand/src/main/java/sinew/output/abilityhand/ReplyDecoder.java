package sinew.output.abilityhand;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads the motors' positions from replies of any variant. Whatever has the wrong length or checksum is dropped, which
 * covers the stray zeros and the echoed requests of RS-485 adapters. It allocates nothing.
 */
final class ReplyDecoder {
    static final int SHORT_REPLY = 39;
    static final int LONG_REPLY = 72;
    static final int SENSORS_PER_FINGER = 6;
    static final int FULL_TOUCH = 4095;

    static final List<String> SENSORS = Fingers.JOINTS.subList(0, 5).stream()
            .flatMap(finger -> IntStream.rangeClosed(1, SENSORS_PER_FINGER).mapToObj(number -> finger + "_" + number))
            .toList();

    private static final int FIRST_TOUCH_BYTE = 1 + 4 * Requests.MOTORS;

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

    /** While the listener is being called: true if the reply has the touch sensors. */
    boolean hasTouch() {
        return length == LONG_REPLY;
    }

    /** Likewise: a sensor's reading, from 0 to 1. Two values of 12 bits share three bytes, low bits first. */
    double touch(int sensor) {
        int at = FIRST_TOUCH_BYTE + 3 * sensor / 2;
        int bits = (frame[at] & 0xFF) | (frame[at + 1] & 0xFF) << 8;
        return (double) (sensor % 2 == 0 ? bits & FULL_TOUCH : bits >> 4) / FULL_TOUCH;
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
