package sinew.simulation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.DoubleSupplier;
import sinew.serial.Line;
import sinew.testsupport.device.HandProtocol;

/** An Ability Hand at the far end of a cable, whose fingers take time and stop at an object. It shares no code with the driver. */
final class Hand implements Line {
    private static final double DEGREES_PER_SECOND = 300;
    private static final double WATCHDOG_SECONDS = 0.3;

    enum Cable {
        IN,
        /** The adapter is gone, and every call fails. */
        UNPLUGGED,
        /** A wire is off behind the adapter, and nothing is heard. */
        SILENT
    }

    interface Observer {
        void commanded(double index, double before, double actual);
    }

    private final DoubleSupplier clock;
    private final Observer observer;
    private final double[] degrees = new double[6];
    private final double[] targets = new double[6];
    private final HandProtocol protocol = new HandProtocol();
    private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
    private double object = Double.POSITIVE_INFINITY;
    private double giving;
    private double lastFrame;
    private double reportedIndex;
    private double reportedBefore;
    private Cable cable = Cable.IN;

    Hand(DoubleSupplier clock, Observer observer) {
        this.clock = clock;
        this.observer = observer;
    }

    double index() {
        return degrees[0];
    }

    double secondsWithoutAFrame() {
        return clock.getAsDouble() - lastFrame;
    }

    void setCable(Cable next) {
        cable = next;
        if (next != Cable.IN) replies.reset();
    }

    /** Puts in an object that stops the four fingers at that angle, or where they are. A soft one gives way at that speed. */
    void setObject(double stop, double degreesPerSecond) {
        giving = degreesPerSecond;
        object = stop;
    }

    /** Its own controller may move it, but only once the watchdog has run out. */
    void moveByItself(double closure) {
        if (secondsWithoutAFrame() <= WATCHDOG_SECONDS) return;
        for (int finger = 0; finger < 4; finger++) targets[finger] = degrees[finger] = 100 * closure;
    }

    void advance(double seconds) {
        double reach = DEGREES_PER_SECOND * seconds;
        for (int motor = 0; motor < degrees.length; motor++) {
            double furthest = motor < 4 ? Math.max(object, degrees[motor]) : Double.POSITIVE_INFINITY;
            double wanted = Math.min(targets[motor], furthest + giving * seconds);
            degrees[motor] = Math.max(degrees[motor] - reach, Math.min(degrees[motor] + reach, wanted));
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        connect();
        if (cable == Cable.SILENT) return;
        lastFrame = clock.getAsDouble();
        protocol.receive(bytes, offset, length).forEach(this::obey);
    }

    private void obey(HandProtocol.Request request) {
        if (request.moves()) {
            double before = targets[0];
            System.arraycopy(request.degrees(), 0, targets, 0, targets.length);
            // The driver may not have read the last reply yet.
            boolean earlier = Math.abs(targets[0] - reportedBefore) < 0.02;
            observer.commanded(targets[0], before, earlier ? reportedBefore : reportedIndex);
        }
        reportedBefore = reportedIndex;
        reportedIndex = degrees[0];
        replies.writeBytes(request.reply(degrees, 0));
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        connect();
        int count = replies.size();
        System.arraycopy(replies.toByteArray(), 0, buffer, 0, count);
        replies.reset();
        return count;
    }

    @Override
    public boolean connect() throws IOException {
        if (cable == Cable.UNPLUGGED) throw new IOException("the port has gone");
        return false;
    }

    @Override
    public String name() {
        return "the hand's port";
    }

    @Override
    public void disconnect() {}

    /** What had not been read goes with the port. */
    @Override
    public void close() {
        replies.reset();
    }
}
