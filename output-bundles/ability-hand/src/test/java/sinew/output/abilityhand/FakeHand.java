package sinew.output.abilityhand;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import sinew.serial.Line;
import sinew.testsupport.device.HandProtocol;

/** A hand whose fingers go wherever they are told. It shares no code with the driver, and can stand in for the line. */
final class FakeHand extends MemoryLine {
    final List<Integer> headers = new CopyOnWriteArrayList<>();
    final List<double[]> positions = new CopyOnWriteArrayList<>();
    volatile double[] degrees;
    boolean powered = true;
    int status;

    /** Where an object stops each finger. */
    double[] stops = {100, 100, 100, 100, 100};

    private final HandProtocol protocol = new HandProtocol();

    FakeHand(double... degrees) {
        this.degrees = degrees;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (powered) protocol.receive(bytes, offset, length).forEach(this::obey);
    }

    private void obey(HandProtocol.Request request) {
        assertThat(request.valid()).isTrue();
        if (request.moves()) {
            double[] wanted = request.degrees();
            double[] reached = wanted.clone();
            for (int motor = 0; motor < stops.length; motor++) reached[motor] = Math.min(wanted[motor], stops[motor]);
            degrees = reached;
            positions.add(wanted);
        }
        headers.add(request.header());
        answer(request.reply(degrees, status));
    }

    /** Answers what has come over a real line. */
    void serve(Line line) throws IOException {
        byte[] buffer = new byte[4096];
        write(buffer, 0, line.read(buffer));
        line.write(buffer, 0, read(buffer));
    }
}
