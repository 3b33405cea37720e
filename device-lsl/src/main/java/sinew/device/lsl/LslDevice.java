package sinew.device.lsl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.api.device.LiveDevice;
import sinew.api.device.SampleSink;
import sinew.lsl.ChannelFormat;
import sinew.lsl.Inlet;
import sinew.lsl.Network;
import sinew.lsl.Resolver;
import sinew.lsl.SampleReader;
import sinew.lsl.StreamInfo;

/** The inlet as a device. It looks the name up for every connection, because a restarted connector is a new outlet. */
final class LslDevice implements LiveDevice {
    private static final Duration SILENCE_BEFORE_LOOKING_AGAIN = Duration.ofSeconds(10);
    private static final double RATE_TOLERANCE = 0.02;

    private final Network network;
    private final String name;
    private final Signal signal;
    private volatile @Nullable Inlet inlet;
    private volatile boolean closed;

    LslDevice(Network network, String name, Signal signal) {
        this.network = network;
        this.name = name;
        this.signal = signal;
    }

    static void checkNumeric(StreamInfo info) throws IOException {
        if (info.format() == ChannelFormat.STRING) throw new IOException("it carries text; name the stream of EMG");
    }

    static void checkFits(StreamInfo info, Signal signal) throws IOException {
        boolean rateFits = info.rate() == 0 || Math.abs(info.rate() / signal.rate() - 1) <= RATE_TOLERANCE;
        if (rateFits && info.channels().size() == signal.channels()) return;
        throw new IOException("it has " + info.channels().size() + " channels at " + Numbers.rounded(info.rate(), 7)
                + " Hz, not " + signal + "; change the connector's settings or the device's");
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public void stream(SampleSink sink) throws IOException, InterruptedException {
        try {
            while (!closed) {
                Optional<Inlet> found = Resolver.find(network, name, Duration.ZERO);
                if (found.isPresent()) receive(found.get(), sink);
                else sink.waiting("looking for the LSL stream '" + name + "'");
            }
        } catch (IOException e) {
            String cause = e instanceof SocketTimeoutException ? "it fell silent" : e.getMessage();
            if (!closed) throw new IOException("the LSL stream '" + name + "' cannot be read: " + cause, e);
        }
    }

    private void receive(Inlet found, SampleSink sink) throws IOException, InterruptedException {
        try (found) {
            inlet = found;
            if (closed) return;
            checkNumeric(found.info());
            checkFits(found.info(), signal);
            SampleReader reader = found.subscribe(SILENCE_BEFORE_LOOKING_AGAIN);
            sink.waiting("the LSL stream '" + name + "' is connected, but no samples come");
            var gaps = new StampGaps(found.info().rate() > 0 ? found.info().rate() : signal.rate());
            double[] frame = new double[signal.channels()];
            while (!closed) {
                if (Thread.interrupted()) throw new InterruptedException();
                reader.next(frame);
                long missing = gaps.missingBefore(reader.time(), reader.timeGiven());
                if (missing > 0) sink.lost(missing);
                sink.frame(frame);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        Inlet open = inlet;
        try {
            if (open != null) open.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
