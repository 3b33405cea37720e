package sinew.live.commands;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sinew.api.Motion;
import sinew.api.device.Cue;
import sinew.api.device.VirtualDevice;
import sinew.cli.Streams;
import sinew.core.plugin.Catalog;
import sinew.live.bench.SimulatedWearer;

/** The simulated arm, going through a few gestures and saying which, since no cue can reach it over the wire. */
final class ArmSignals implements Signals {
    private static final List<String> GESTURES = List.of(Motion.REST, "close", Motion.REST, "open");
    private static final int GESTURE_SECONDS = 8;

    private final Catalog catalog;
    private @Nullable VirtualDevice arm;
    private long played;

    ArmSignals(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void start(int channels, double rate) {
        close();
        arm = new SimulatedWearer(catalog, channels, rate).arm();
        played = 0;
    }

    @Override
    public boolean next(double[] frame) throws IOException {
        VirtualDevice started = Objects.requireNonNull(arm);
        int length = started.signal().frames(GESTURE_SECONDS);
        if (played % length == 0) {
            String gesture = GESTURES.get((int) (played / length % GESTURES.size()));
            Streams.ERR.println("simulated arm: " + gesture);
            started.cue(new Cue.Gesture(gesture));
        }
        played++;
        return started.next(frame);
    }

    @Override
    public void close() {
        if (arm != null) arm.close();
    }
}
