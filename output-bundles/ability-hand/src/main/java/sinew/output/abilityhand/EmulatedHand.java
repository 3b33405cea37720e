package sinew.output.abilityhand;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A hand in position control, whose motors take time and whose four fingers stop at an object and feel it. */
final class EmulatedHand {
    private static final double DEGREES_PER_SECOND = 300;
    private static final int FINGERS = 4;
    private static final int LONGEST_REQUEST = 15;

    /** A real sensor reads a little when nothing touches it. */
    private static final int UNTOUCHED = 140;

    private static final int COUNTS_PER_DEGREE_OF_SQUEEZE = 200;

    private final int address;
    private final double object;
    private final double[] degrees = new double[Requests.MOTORS];
    private final double[] targets = new double[Requests.MOTORS];
    private final ByteBuffer request = ByteBuffer.allocate(LONGEST_REQUEST + 1).order(ByteOrder.LITTLE_ENDIAN);
    private boolean escaped;

    /** The object stops the fingers at that angle; at 0 there is none. */
    EmulatedHand(int address, double object) {
        this.address = address;
        this.object = object > 0 ? object : Double.POSITIVE_INFINITY;
    }

    void advance(double seconds) {
        double reach = DEGREES_PER_SECOND * seconds;
        for (int motor = 0; motor < degrees.length; motor++) {
            double wanted = motor < FINGERS ? Math.min(targets[motor], object) : targets[motor];
            degrees[motor] = Fingers.clamp(wanted, degrees[motor] - reach, degrees[motor] + reach);
        }
    }

    /** True while a finger presses on the object. */
    boolean grasps() {
        return IntStream.range(0, FINGERS).anyMatch(finger -> squeeze(finger) > 0);
    }

    /** The thumb feels what the fingers press against it. */
    private double squeeze(int finger) {
        if (finger == FINGERS)
            return IntStream.range(0, FINGERS).mapToDouble(this::squeeze).max().orElse(0);
        return degrees[finger] >= object ? Math.max(0, targets[finger] - object) : 0;
    }

    /** Takes a byte from the wire, and gives the reply if that ends a valid request. */
    Optional<byte[]> receive(byte next) {
        Optional<byte[]> reply = next == Requests.FLAG ? obey() : Optional.empty();
        if (next == Requests.FLAG) request.clear();
        else if (next != Requests.ESCAPE && request.hasRemaining())
            request.put((byte) (escaped ? next ^ Requests.ESCAPED_BIT : next));
        escaped = next == Requests.ESCAPE;
        return reply;
    }

    private Optional<byte[]> obey() {
        int length = request.position();
        int sum = IntStream.range(0, length).map(request::get).sum();
        if (length < 3 || (sum & 0xFF) != 0 || (request.get(0) & 0xFF) != address) return Optional.empty();
        int mode = request.get(1) & 0xF0;
        int variant = request.get(1) & 0x0F;
        boolean moves = mode == Requests.POSITION && length == LONGEST_REQUEST;
        if (variant > Requests.SHORT_REPLY || !(moves || mode == Requests.READ_ONLY)) return Optional.empty();
        if (moves) Arrays.setAll(targets, motor -> request.getShort(2 + 2 * motor) / Requests.COUNTS_PER_DEGREE);
        return Optional.of(reply(request.get(1), variant != Requests.SHORT_REPLY));
    }

    private byte[] reply(byte header, boolean withTouch) {
        int length = withTouch ? ReplyDecoder.LONG_REPLY : ReplyDecoder.SHORT_REPLY;
        ByteBuffer reply =
                ByteBuffer.allocate(length - 1).order(ByteOrder.LITTLE_ENDIAN).put(header);
        for (double angle : degrees)
            reply.putShort((short) Math.round(angle * Requests.COUNTS_PER_DEGREE))
                    .putShort((short) 0);
        for (int sensor = 0; withTouch && sensor < ReplyDecoder.SENSORS.size(); sensor += 2) {
            double pressure = COUNTS_PER_DEGREE_OF_SQUEEZE * squeeze(sensor / ReplyDecoder.SENSORS_PER_FINGER);
            int counts = (int) Math.min(ReplyDecoder.FULL_TOUCH, UNTOUCHED + pressure);
            reply.putShort((short) (counts | counts << 12)).put((byte) (counts >> 4));
        }
        return Requests.framed(reply.array());
    }
}
