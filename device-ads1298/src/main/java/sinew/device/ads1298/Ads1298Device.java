package sinew.device.ads1298;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import sinew.api.Signal;
import sinew.api.device.SampleSink;
import sinew.device.ads1298.chip.Bridge;
import sinew.device.ads1298.chip.ChipSettings;
import sinew.device.ads1298.chip.Frame;
import sinew.device.ads1298.chip.FrameReader;
import sinew.device.ads1298.chip.Registers;
import sinew.serial.Line;
import sinew.serial.Pause;
import sinew.serial.SerialDevice;

/** An ADS1298 behind any {@link Bridge}. Each connection identifies the chip, sets it up and reads the set-up back. */
final class Ads1298Device extends SerialDevice {
    private final String port;
    private final ChipSettings settings;
    private final Bridge bridge;

    Ads1298Device(Line line, BiFunction<Line, Pause, Bridge> board, ChipSettings settings) {
        super(List.of(line));
        this.settings = settings;
        port = line.name();
        bridge = board.apply(line, this::pause);
    }

    @Override
    public Signal signal() {
        return Signal.of(Frame.CHANNELS, settings.rate(), Signal.MICROVOLTS);
    }

    @Override
    protected void session(SampleSink sink) throws IOException, InterruptedException {
        bridge.connect(sink::waiting);
        int id = bridge.readRegister(Registers.ID);
        if (!Registers.isAds1298(id)) {
            throw new IOException("the board on " + port + " carries " + Registers.describe(id)
                    + "; this driver needs an ADS1298 or ADS1298R");
        }
        for (Map.Entry<Integer, Integer> register : settings.registers().entrySet()) {
            set(register.getKey(), register.getValue());
        }
        bridge.stream(settings.rate(), new FrameReader(settings, sink));
    }

    private void set(int address, int value) throws IOException, InterruptedException {
        bridge.writeRegister(address, value);
        int read = bridge.readRegister(address);
        if (!Registers.holds(address, value, read)) {
            throw new IOException(
                    "register %02X of the ADS1298 on %s reads %02X after %02X was written; check its SPI wiring and power"
                            .formatted(address, port, read, value));
        }
    }

    @Override
    protected void farewell() throws IOException, InterruptedException {
        bridge.stop();
    }
}
