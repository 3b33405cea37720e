package sinew.device.ads1298.hackeeg;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import sinew.api.device.Electrodes;
import sinew.api.device.Fault;
import sinew.device.ads1298.chip.Frame;
import sinew.emulation.FaultyWire;
import sinew.serial.Line;
import sinew.serial.SerialEmulator;

/**
 * A HackEEG board with an ADS1298. Its client chooses the rate and the gain, through the registers. Unlike a real one,
 * it boots at once and never reports a lead off.
 */
public final class HackEegEmulator extends SerialEmulator {
    /** So that commands are heard while the emulator is behind its clock. */
    private static final int LONGEST_BURST = 64;

    private final Line line;
    private final OutputStream out;
    private final byte[] received = new byte[1024];
    private final double[] microvolts = new double[Frame.CHANNELS];
    private EmulatedFirmware firmware = new EmulatedFirmware();

    public HackEegEmulator(Line line) {
        super(List.of(line));
        this.line = line;
        out = line.buffered();
    }

    @Override
    protected void serve(Electrodes electrodes, List<Fault> faults, Consumer<String> log)
            throws IOException, InterruptedException {
        FaultyWire wire = new FaultyWire(faults, log);
        log.accept("a HackEEG bridge with an ADS1298 is on " + line.name());
        boot();
        do {
            for (answer(); !firmware.streaming(); answer()) Thread.sleep(1);
            electrodes.start(Frame.CHANNELS, firmware.rate());
            log.accept("streaming at " + firmware.rate() + " Hz");
        } while (stream(electrodes, wire));
        out.flush();
    }

    private void boot() throws IOException {
        firmware = new EmulatedFirmware();
        out.write("Ready\r\n".getBytes(StandardCharsets.US_ASCII));
    }

    private void answer() throws IOException {
        firmware.receive(received, line.read(received), out);
        out.flush();
    }

    /** True if the stream was stopped, and false if the signal ended. */
    private boolean stream(Electrodes electrodes, FaultyWire wire) throws IOException, InterruptedException {
        int rate = firmware.rate();
        for (long frame = 1; firmware.streaming() && firmware.rate() == rate; frame++) {
            if (closed() || !electrodes.next(microvolts)) return false;
            wire.advance(1.0 / rate);
            if (wire.linkDown()) return unplug(electrodes, wire, rate);
            if (wire.during(Fault.Kind.SILENCE)) {
                out.flush();
                firmware.miss();
                continue;
            }
            byte[] sample = firmware.sample(microvolts);
            wire.send(sample, sample.length, out);
            if (electrodes.caughtUp() || frame % LONGEST_BURST == 0) answer();
        }
        return true;
    }

    /** The cable also powers the board, so it comes back freshly booted. */
    private boolean unplug(Electrodes electrodes, FaultyWire wire, int rate) throws IOException, InterruptedException {
        out.flush();
        line.disconnect();
        while (wire.linkDown()) {
            if (closed() || !electrodes.next(microvolts)) return false;
            wire.advance(1.0 / rate);
        }
        line.connect();
        boot();
        return true;
    }
}
