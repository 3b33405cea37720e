package sinew.device.lsl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sinew.api.device.Electrodes;
import sinew.api.device.Emulator;
import sinew.api.device.Fault;
import sinew.emulation.FaultyWire;
import sinew.lsl.ChannelFormat;
import sinew.lsl.Clock;
import sinew.lsl.Network;
import sinew.lsl.Outlet;
import sinew.lsl.Samples;
import sinew.lsl.StreamInfo;

/** Plays an amplifier's connector: an outlet of 32-bit floats, whose signal runs while somebody is subscribed. */
final class LslEmulator implements Emulator {
    private static final int POLL_MILLIS = 10;

    private final Network network;
    private final StreamInfo info;
    private final double[] frame;
    private final double origin = Clock.now();
    private volatile boolean closed;
    private long played;

    LslEmulator(Network network, String name, int channels, double rate) {
        this.network = network;
        var described = IntStream.rangeClosed(1, channels)
                .mapToObj(c -> new StreamInfo.Channel("EMG" + c, "microvolts"))
                .toList();
        info = new StreamInfo(name, "EMG", ChannelFormat.FLOAT32, rate, "sinew-emulator-" + name, described);
        frame = new double[channels];
    }

    @Override
    public void play(Electrodes electrodes, List<Fault> faults, Consumer<String> log)
            throws IOException, InterruptedException {
        var wire = new FaultyWire(faults, log);
        do {
            try (Outlet outlet = Outlet.open(network, info)) {
                log.accept("offering the LSL stream '" + info.name() + "'");
                while (!wire.linkDown()) {
                    while (!closed && !outlet.hasSubscribers()) Thread.sleep(POLL_MILLIS);
                    if (closed || !feed(outlet, electrodes, wire)) return;
                }
            }
            while (wire.linkDown()) {
                if (!advance(electrodes, wire)) return;
            }
        } while (!closed);
    }

    /** Sends until the inlets leave or the link goes down. Returns false when the signal has ended. */
    private boolean feed(Outlet outlet, Electrodes electrodes, FaultyWire wire)
            throws IOException, InterruptedException {
        electrodes.start(frame.length, info.rate());
        var out = new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                if (size() > 0) outlet.push(toByteArray());
                reset();
            }
        };
        boolean more = true;
        while (more && !wire.linkDown() && outlet.hasSubscribers()) {
            more = advance(electrodes, wire);
            byte[] sample = Samples.numbers(info.format(), origin + (double) played / info.rate(), frame);
            if (more) wire.send(sample, sample.length, out);
            if (electrodes.caughtUp()) out.flush();
        }
        out.flush();
        return more;
    }

    private boolean advance(Electrodes electrodes, FaultyWire wire) throws IOException, InterruptedException {
        if (closed || !electrodes.next(frame)) return false;
        wire.advance(1 / info.rate());
        played++;
        return true;
    }

    @Override
    public void close() {
        closed = true;
    }
}
