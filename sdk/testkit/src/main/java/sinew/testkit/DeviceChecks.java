package sinew.testkit;

import static sinew.testkit.Verdict.require;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import sinew.api.Pose;
import sinew.api.Signal;
import sinew.api.device.Cue;
import sinew.api.device.Device;
import sinew.api.device.DeviceFactory;
import sinew.api.device.LiveDevice;
import sinew.api.device.Port;
import sinew.api.device.SampleSink;
import sinew.api.device.VirtualDevice;

record DeviceChecks(DeviceFactory factory, Opening opening, Suite suite) {
    private static final int FRAMES = 200;

    void addAll() {
        suite.add("lists its ports by name", () -> {
            for (Port port : factory.ports()) require(!port.name().isBlank(), "a port has no name");
        });
        suite.add("delivers frames that fit its signal", this::delivers);
        suite.add("takes any cue", this::takesCues);
        suite.add("stops streaming when it is closed", this::stops);
        suite.add("closes twice, and frees what it claimed", this::frees);
    }

    private Device open() throws Exception {
        return opening.open(() -> factory.create(opening.settings()));
    }

    private void delivers() throws Exception {
        try (Device device = open()) {
            Signal signal = device.signal();
            if (device instanceof VirtualDevice virtual) pull(virtual);
            if (device instanceof LiveDevice live) listen(live);
            require(signal.equals(device.signal()), "its signal changed while it ran");
        }
    }

    private static void pull(VirtualDevice device) throws IOException {
        require(device.speed() > 0, "its speed is " + device.speed());
        double[] frame = new double[device.signal().channels()];
        for (int i = 0; i < FRAMES; i++) {
            Arrays.fill(frame, Double.NaN);
            if (!device.next(frame)) {
                require(i > 0, "it ended before its first frame");
                return;
            }
            Verdict.requireFinite(frame, "channel");
            device.see(Pose.NEUTRAL);
        }
    }

    private void listen(LiveDevice device) throws InterruptedException {
        Sink sink = new Sink(device.signal().channels());
        try (Task stream = new Task(() -> sink.listenTo(device))) {
            sink.enough.await(suite.patience().toNanos(), TimeUnit.NANOSECONDS);
            stream.endsWithin(Duration.ofMillis(50));
        }
        require(sink.fault.isEmpty(), sink.fault);
        if (!sink.heard) throw Verdict.skipped("no samples came, so the hardware seems absent: " + sink.reason);
    }

    private void takesCues() throws Exception {
        try (Device device = open()) {
            device.cue(new Cue.Gesture("a label that it has never seen"));
            device.cue(new Cue.Target(new Pose(1, 0, 1), new Pose(0.1, 0.1, 0.1)));
            device.cue(Cue.REST);
        }
    }

    private void stops() throws Exception {
        try (Device device = open()) {
            if (!(device instanceof LiveDevice live)) throw Verdict.inapplicable("it is virtual");
            Sink sink = new Sink(live.signal().channels());
            try (Task stream = new Task(() -> sink.listenTo(live))) {
                if (stream.endsWithin(Duration.ofMillis(200))) throw Verdict.skipped("its link ended: " + sink.reason);
                live.close();
                require(stream.endsWithin(suite.patience()), "stream goes on after close");
            }
        }
    }

    private void frees() throws Exception {
        Device device = open();
        device.close();
        Verdict.within("the second close", device::close);
        Verdict.within(
                "opening it again", () -> factory.create(opening.settings()).close());
    }

    private static final class Sink implements SampleSink {
        final CountDownLatch enough = new CountDownLatch(1);
        volatile boolean heard;
        volatile String fault = "";
        volatile String reason = "it gave no reason";
        private final int channels;
        private int frames;

        Sink(int channels) {
            this.channels = channels;
        }

        void listenTo(LiveDevice device) {
            try {
                device.stream(this);
            } catch (IOException | InterruptedException e) {
                reason = String.valueOf(e.getMessage());
            } finally {
                enough.countDown();
            }
        }

        @Override
        public void frame(double[] samples) {
            if (samples.length != channels) fault = "a frame has " + samples.length + " values, not " + channels;
            heard = true;
            if (++frames == FRAMES) enough.countDown();
        }

        @Override
        public void lost(long count) {
            if (count < 0) fault = "it says that " + count + " frames were lost";
        }

        @Override
        public void waiting(String reason) {
            this.reason = reason;
        }

        @Override
        public void warn(String message) {}
    }
}
