package sinew.output.abilityhand;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import sinew.serial.Line;

/** A hand whose fingers go wherever they are told. It shares no code with the driver, and can stand in for the line. */
final class FakeHand implements Line {
    final List<Integer> headers = new CopyOnWriteArrayList<>();
    final List<double[]> positions = new CopyOnWriteArrayList<>();
    volatile double[] degrees;
    boolean powered = true;
    int status;

    /** Where an object stops each finger. */
    double[] stops = {100, 100, 100, 100, 100};

    private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
    private final List<Integer> stuffed = new ArrayList<>();

    FakeHand(double... degrees) {
        this.degrees = degrees;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length && powered; i++) {
            if (bytes[i] != 0x7E) stuffed.add(bytes[i] & 0xFF);
            else if (!stuffed.isEmpty()) obey();
        }
    }

    private void obey() {
        ByteBuffer frame = ByteBuffer.allocate(15).order(ByteOrder.LITTLE_ENDIAN);
        while (!stuffed.isEmpty()) {
            int next = stuffed.remove(0);
            frame.put((byte) (next == 0x7D ? stuffed.remove(0) ^ 0x20 : next));
        }
        assertThat(sum(frame.array())).isZero();
        assertThat(frame.get(0)).isEqualTo((byte) 0x50);
        int header = frame.get(1) & 0xFF;
        if ((header & 0xF0) == 0x10) {
            double[] wanted = new double[6];
            for (int motor = 0; motor < 6; motor++) wanted[motor] = frame.getShort(2 + 2 * motor) * 150.0 / 32767;
            double[] reached = wanted.clone();
            for (int motor = 0; motor < stops.length; motor++) reached[motor] = Math.min(wanted[motor], stops[motor]);
            degrees = reached;
            positions.add(wanted);
        }
        headers.add(header);
        reply(header);
    }

    private void reply(int header) {
        ByteBuffer reply =
                ByteBuffer.allocate(39).order(ByteOrder.LITTLE_ENDIAN).put((byte) header);
        for (double angle : degrees)
            reply.putShort((short) Math.round(angle * 32767 / 150)).putShort((short) 17);
        reply.put(37, (byte) status);
        reply.put(38, (byte) -sum(reply.array()));
        replies.write(0x7E);
        for (byte next : reply.array()) {
            if (next == 0x7E || next == 0x7D) replies.writeBytes(new byte[] {0x7D, (byte) (next ^ 0x20)});
            else replies.write(next);
        }
        replies.write(0x7E);
    }

    private static int sum(byte[] bytes) {
        int sum = 0;
        for (byte next : bytes) sum += next;
        return sum & 0xFF;
    }

    /** Answers what has come over a real line. */
    void serve(Line line) throws IOException {
        byte[] buffer = new byte[4096];
        write(buffer, 0, line.read(buffer));
        line.write(buffer, 0, read(buffer));
    }

    @Override
    public int read(byte[] buffer) {
        int count = replies.size();
        System.arraycopy(replies.toByteArray(), 0, buffer, 0, count);
        replies.reset();
        return count;
    }

    @Override
    public String name() {
        return "fake";
    }

    @Override
    public boolean connect() {
        return false;
    }

    @Override
    public void disconnect() {}

    @Override
    public void close() {}
}
