package sinew.device.ads1298;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.device.Device;
import sinew.api.device.DeviceFactory;
import sinew.api.device.Emulator;
import sinew.api.device.LiveDevice;
import sinew.api.device.Port;
import sinew.device.ads1298.chip.ChipSettings;
import sinew.device.ads1298.hackeeg.HackEegBridge;
import sinew.device.ads1298.hackeeg.HackEegEmulator;
import sinew.serial.Line;
import sinew.serial.Ports;
import sinew.serial.SerialLine;

/** The TI ADS1298 on a board that runs the HackEEG firmware. */
@Component
@SinewId("ads1298")
@Designate(ocd = Ads1298.Config.class)
public final class Ads1298 implements DeviceFactory {
    private static final int ARDUINO = 0x2341;
    private static final int DUE_NATIVE_PORT = 0x003E;

    /** The settings. */
    @ObjectClassDefinition(description = "TI ADS1298 behind a HackEEG bridge: 8 channels, 24 bits")
    public @interface Config {
        @AttributeDefinition(name = "Serial port", description = "The Arduino Due's native USB port")
        String port();

        @AttributeDefinition(name = "Rate (Hz)", description = "Samples a second: 250, 500, 1000, 2000, 4000 or 8000")
        int rate() default 2000;

        @AttributeDefinition(
                name = "Gain",
                description = "1, 2, 3, 4, 6, 8 or 12. The inputs clip at 2.4 V divided by the gain")
        int gain() default 6;

        @AttributeDefinition(
                name = "Lead-off detection",
                description = "Senses loose electrodes with 6 nA of DC. Turn it off for AC-coupled inputs")
        boolean leadoff() default true;

        @AttributeDefinition(name = "Driven reference", description = "Drives the reference electrode from all inputs")
        boolean rld() default false;

        @AttributeDefinition(
                name = "Self-test",
                description = "Streams the chip's 1 mV test signal, and says if a channel is over 10% off")
        boolean selftest() default false;
    }

    @Override
    public Device create(Settings settings) {
        return device(settings, SerialLine::open);
    }

    @Override
    public Optional<LiveDevice> createUnplugged(Settings settings) {
        return Optional.of(device(settings, SerialLine::unopened));
    }

    private static LiveDevice device(Settings settings, BiFunction<String, Integer, Line> opener) {
        Config config = settings.as(Config.class);
        ChipSettings chip =
                new ChipSettings(config.rate(), config.gain(), config.leadoff(), config.rld(), config.selftest());
        return new Ads1298Device(opener.apply(config.port(), SerialLine.USB_BAUD), HackEegBridge::new, chip);
    }

    @Override
    public Optional<Emulator> emulator(Settings settings) throws IOException {
        return Optional.of(
                new HackEegEmulator(Line.forEmulator(settings.as(Config.class).port())));
    }

    @Override
    public List<Port> ports() {
        return Ports.list(ARDUINO, DUE_NATIVE_PORT);
    }
}
