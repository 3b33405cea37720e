package sinew.felix;

import static sinew.felix.Waiting.eventually;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleBinaryOperator;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.device.Cue;
import sinew.api.device.DeviceFactory;
import sinew.api.device.LiveDevice;
import sinew.api.device.SampleSink;
import sinew.api.device.VirtualDevice;
import sinew.api.output.Decision;
import sinew.api.output.State;

/** A live device whose link is the test itself. Its signal is the simulated arm's, closing the hand. */
final class Wire implements LiveDevice {
    private final Rig rig;
    private final VirtualDevice arm;
    private final Semaphore drops = new Semaphore(0);
    private volatile SampleSink sink;
    private DoubleBinaryOperator spoil = (value, time) -> value;
    private long sent;

    private Wire(Rig rig, VirtualDevice arm) {
        this.rig = rig;
        this.arm = arm;
    }

    /** Puts it in the place of the rig's arm, and sends the first windows. */
    static Wire plugInto(Rig rig) throws IOException, InterruptedException {
        Wire wire =
                new Wire(rig, (VirtualDevice) Felix.deviceFactory("simulated").create(Settings.NONE));
        wire.arm.cue(new Cue.Gesture("close"));
        rig.offer(DeviceFactory.class, "wire", settings -> wire);
        rig.run("use device wire");
        wire.send(250);
        return wire;
    }

    /** Sends frames no faster than they are decided on, and returns the states of their steps. */
    List<State> send(int frames) {
        return rig
                .during(() -> {
                    for (int left = frames; left > 0; left -= 50) {
                        burst(Math.min(left, 50));
                        rig.run("await 0");
                    }
                })
                .stream()
                .map(Decision::state)
                .toList();
    }

    void burst(int frames) {
        double[] frame = new double[signal().channels()];
        try {
            for (int i = 0; i < frames && arm.next(frame); i++) {
                double time = sent++ / signal().rate();
                Arrays.setAll(frame, c -> spoil.applyAsDouble(frame[c], time));
                sink().frame(frame);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void cue(String gesture) {
        arm.cue(new Cue.Gesture(gesture));
    }

    /** From now on, each sample is this function of its healthy value and the time. */
    void spoil(DoubleBinaryOperator how) {
        spoil = how;
    }

    void sendNaN() {
        double[] frame = new double[signal().channels()];
        frame[3] = Double.NaN;
        sink().frame(frame);
    }

    SampleSink sink() {
        eventually("the link is up", () -> sink != null);
        return sink;
    }

    void drop() {
        sink = null;
        drops.release();
    }

    @Override
    public void stream(SampleSink next) throws IOException, InterruptedException {
        sink = next;
        drops.acquire();
        throw new IOException("the cable was pulled");
    }

    @Override
    public Signal signal() {
        return arm.signal();
    }

    @Override
    public void close() {}
}
