package sinew.live.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sinew.api.Motion;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.device.Cue;
import sinew.api.device.DeviceFactory;
import sinew.api.device.VirtualDevice;
import sinew.core.calibration.Repetition;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;

/** The simulated arm, recorded as fast as it can be. */
public final class SimulatedWearer implements AutoCloseable {
    public static final String DEVICE = "simulated";
    public static final List<String> GESTURES = List.of(Motion.REST, "close", "open", "flex", "extend");

    private static final double ONSET_SECONDS = 0.25;

    private final Spec spec;
    private final VirtualDevice arm;

    public SimulatedWearer(Catalog catalog, int channels, double rate) {
        spec = new Spec(DEVICE, Settings.of("channels", channels, "rate", Numbers.plain(rate)));
        arm = (VirtualDevice)
                Stage.of(catalog::find, Kind.DEVICE, spec).make(DeviceFactory.class, DeviceFactory::create);
    }

    /** The same arm, as the device of a session. */
    public Spec spec() {
        return spec;
    }

    public VirtualDevice arm() {
        return arm;
    }

    public Signal signal() {
        return arm.signal();
    }

    /** Five gestures, each held for that long, so many times over. */
    public List<Repetition> record(int rounds, double seconds) throws IOException {
        List<Repetition> recorded = new ArrayList<>();
        int leadIn = signal().frames(ONSET_SECONDS);
        for (int round = 0; round < rounds; round++) {
            for (String gesture : GESTURES) {
                arm.cueHeld(new Cue.Gesture(gesture));
                double[][] frames = new double[leadIn + signal().frames(seconds)][signal().channels()];
                for (double[] frame : frames) arm.next(frame);
                recorded.add(Repetition.labelled(gesture, frames, leadIn, 0, "the simulated arm's " + gesture));
            }
        }
        return recorded;
    }

    /** One round as a single stretch of signal. */
    public double[][] perform(double secondsEach) throws IOException {
        return record(1, secondsEach).stream()
                .flatMap(repetition -> Arrays.stream(repetition.frames()))
                .toArray(double[][]::new);
    }

    @Override
    public void close() {
        arm.close();
    }
}
