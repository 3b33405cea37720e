package sinew.emulation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.api.device.Fault;

/**
 * Applies faults to a stream of packets. One instance serves a whole play, across connections, on one thread.
 *
 * <pre>{@code
 * while (electrodes.next(frame)) {
 *     wire.advance(1 / rate);
 *     if (wire.linkDown()) ... // hang up, and keep advancing until it is false
 *     wire.send(packet, encode(frame, packet), out);
 *     if (electrodes.caughtUp()) out.flush();
 * }
 * }</pre>
 */
public final class FaultyWire {
    /** A prime, so that a burst never passes for a whole number of packets. */
    private static final int GARBAGE_BYTES = 37;

    /** Keeps rounding in the sum of durations from moving a fault by a packet. */
    private static final double SLACK_SECONDS = 1e-6;

    private final List<Fault> faults;
    private final Consumer<String> log;
    private final boolean[] begun;
    private final boolean[] active = new boolean[Fault.Kind.values().length];
    private final Random random = new Random(1);
    private double played;
    private boolean garbageDue;

    public FaultyWire(List<Fault> faults, Consumer<String> log) {
        this.faults = List.copyOf(faults);
        this.log = log;
        this.begun = new boolean[faults.size()];
    }

    /** Moves on to the next stretch of signal, which lasts that long. Even the briefest fault touches one stretch. */
    public void advance(double seconds) {
        double now = played + SLACK_SECONDS;
        played += seconds;
        Arrays.fill(active, false);
        for (int i = 0; i < begun.length; i++) {
            Fault fault = faults.get(i);
            if (now < fault.at() || (begun[i] && now >= fault.at() + fault.seconds())) continue;
            active[fault.kind().ordinal()] = true;
            if (!begun[i]) begin(fault);
            begun[i] = true;
        }
    }

    private void begin(Fault fault) {
        garbageDue |= fault.kind() == Fault.Kind.GARBAGE;
        log.accept("fault at " + Numbers.plain(fault.at()) + " s: " + Settings.spelling(fault.kind()));
    }

    /** True if such a fault covers the present stretch. */
    public boolean during(Fault.Kind kind) {
        return active[kind.ordinal()];
    }

    /** True while the link must be closed, which is the emulator's job. */
    public boolean linkDown() {
        return during(Fault.Kind.DROP);
    }

    /** Writes a packet of the present stretch, or what the faults make of it. Torn pieces are flushed one by one. */
    public void send(byte[] packet, int length, OutputStream out) throws IOException {
        if (linkDown() || during(Fault.Kind.LOSS) || during(Fault.Kind.SILENCE)) return;
        if (garbageDue) {
            garbageDue = false;
            byte[] garbage = new byte[GARBAGE_BYTES];
            random.nextBytes(garbage);
            out.write(garbage);
        }
        int cut = during(Fault.Kind.TORN) && length > 1 ? 1 + random.nextInt(length - 1) : 0;
        if (cut > 0) {
            out.write(packet, 0, cut);
            out.flush();
        }
        out.write(packet, cut, length - cut);
    }
}
