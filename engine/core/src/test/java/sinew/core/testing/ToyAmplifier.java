package sinew.core.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import sinew.api.AuxiliaryStream;
import sinew.api.Layout;
import sinew.api.Motion;
import sinew.api.Signal;
import sinew.api.device.Alert;
import sinew.api.device.LiveDevice;
import sinew.api.device.SampleSink;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;

/** Hardware with four channels at 100 Hz, on an arm whose every gesture is one loud channel. */
public final class ToyAmplifier implements LiveDevice {
    public static final Signal SIGNAL = new Signal(4, 100, "uV", Layout.usual(4));
    public static final List<String> GESTURES = List.of("close", "open", "pinch", "flex");

    private static final String TASK = "device amplifier";
    private static final double FOR_EVER = 1e6;

    private final SimulatedScheduler scheduler;
    public final List<Alert> alerted = new ArrayList<>();

    /** Whether it takes alerts the next time that it is opened. */
    public boolean alerting;

    private SampleSink sink;

    public ToyAmplifier(SimulatedScheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** Each sample has a random sign and a size near its channel's. */
    public static double[] frame(String gesture, SplittableRandom random) {
        double[] frame = new double[SIGNAL.channels()];
        for (int c = 0; c < frame.length; c++) {
            double size = (GESTURES.get(c).equals(gesture) ? 100 : 10) * random.nextDouble(0.5, 1.5);
            frame[c] = random.nextBoolean() ? size : -size;
        }
        return frame;
    }

    /** Two seconds of rest and of each gesture. */
    public static CalibrationSet calibration() {
        SplittableRandom random = new SplittableRandom(1);
        List<Repetition> repetitions = Stream.concat(Stream.of(Motion.REST), GESTURES.stream())
                .map(label -> Repetition.labelled(
                        label,
                        Stream.generate(() -> frame(label, random)).limit(200).toArray(double[][]::new),
                        0,
                        0,
                        label))
                .toList();
        return CalibrationSet.EMPTY.plus(List.of(repetitions));
    }

    @Override
    public Signal signal() {
        return SIGNAL;
    }

    /** There is no thread to block, so it keeps the sink and its task stands still. Each return is a link that ended. */
    @Override
    public void stream(SampleSink next) {
        sink = next;
        scheduler.stall(TASK, FOR_EVER);
    }

    public void deliver(double[] frame) {
        if (sink != null) sink.frame(frame);
    }

    @Override
    public List<AuxiliaryStream> auxiliaryStreams() {
        return List.of(new AuxiliaryStream("tilt", List.of("x"), 25));
    }

    public void deliverTilt(double value) {
        if (sink != null) sink.auxiliary(0, new double[] {value});
    }

    @Override
    public Set<Alert> alerts() {
        return alerting ? Set.of(Alert.values()) : Set.of();
    }

    @Override
    public void alert(Alert alert) {
        alerted.add(alert);
    }

    public boolean isOpen() {
        return sink != null;
    }

    public void dropLink() {
        scheduler.stall(TASK, 0);
    }

    @Override
    public void close() {
        sink = null;
    }
}
