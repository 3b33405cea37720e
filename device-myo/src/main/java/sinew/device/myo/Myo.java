package sinew.device.myo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.device.Alert;
import sinew.api.device.Device;
import sinew.api.device.DeviceFactory;
import sinew.api.device.Emulator;
import sinew.api.device.LiveDevice;
import sinew.api.device.Port;
import sinew.serial.Line;
import sinew.serial.Ports;
import sinew.serial.SerialLine;

/** The Thalmic Myo armband, or two of them, through BLED112 dongles. */
@Component
@SinewId("myo")
@Designate(ocd = Myo.Config.class)
public final class Myo implements DeviceFactory {
    private static final int BLUEGIGA = 0x2458;
    private static final int BLED112 = 0x0001;

    /** The settings. */
    @ObjectClassDefinition(description = "Thalmic Myo through a BLED112 dongle: 8 channels at 200 Hz, or 16 from two")
    public @interface Config {
        @AttributeDefinition(name = "Serial port", description = "The dongle's serial port")
        String port();

        @AttributeDefinition(
                name = "Address",
                description = "The armband's address, such as DC:46:C7:52:D1:D4. Empty takes the lowest in range")
        String address() default "";

        @AttributeDefinition(name = "Second port", description = "The dongle of a second armband, for channels 9-16")
        String port2() default "";

        @AttributeDefinition(
                name = "Second address",
                description = "The second armband's address. Without port2, both share one dongle")
        String address2() default "";

        @AttributeDefinition(name = "Unfiltered", description = "Turns the armband's own mains filter off")
        boolean unfiltered() default false;

        @AttributeDefinition(
                name = "Motion sensors",
                description =
                        "Adds the stream imu at 50 Hz: orientation, acceleration in g and turning in degrees a second."
                                + " A second armband gives imu2, and then needs its own dongle")
        boolean imu() default false;

        @AttributeDefinition(
                name = "Buzz",
                description = "When to vibrate: any of contact, hold and prompt, separated by commas")
        String buzz() default "";
    }

    private interface Opener {
        Line open(String port) throws IOException;
    }

    @Override
    public Device create(Settings settings) throws IOException {
        return device(settings, port -> SerialLine.open(port, SerialLine.USB_BAUD));
    }

    @Override
    public Optional<LiveDevice> createUnplugged(Settings settings) throws IOException {
        return Optional.of(device(settings, port -> SerialLine.unopened(port, SerialLine.USB_BAUD)));
    }

    private static LiveDevice device(Settings settings, Opener opener) throws IOException {
        Config config = settings.as(Config.class);
        List<Optional<Address>> addresses = addresses(config);
        Set<Alert> alerts = alerts(config.buzz());
        if (config.imu()
                && addresses.size() > 1
                && (config.port2().isEmpty() || SerialLine.samePort(config.port(), config.port2()))) {
            throw new BadInputException(
                    "one dongle cannot carry the EMG and the motion of two armbands: give port2, or leave imu out");
        }
        return new MyoDevice(lines(config, opener), addresses, config.unfiltered(), config.imu(), alerts);
    }

    private static Set<Alert> alerts(String text) {
        if (text.isBlank()) return Set.of();
        return Arrays.stream(text.split(",", -1))
                .map(name -> Arrays.stream(Alert.values())
                        .filter(alert -> Settings.spelling(alert).equals(name.strip()))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                "buzz takes any of contact, hold and prompt, not '" + name + "'")))
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public Optional<Emulator> emulator(Settings settings) throws IOException {
        Config config = settings.as(Config.class);
        List<Optional<Address>> addresses = addresses(config);
        return Optional.of(new MyoEmulator(lines(config, Line::forEmulator), addresses));
    }

    @Override
    public List<Port> ports() {
        return Ports.list(BLUEGIGA, BLED112);
    }

    private static List<Optional<Address>> addresses(Config config) {
        Optional<Address> first = address("address", config.address());
        Optional<Address> second = address("address2", config.address2());
        if (second.isEmpty() && config.port2().isEmpty()) return List.of(first);
        if (first.isPresent() && first.equals(second)) {
            throw new BadInputException("address and address2 are both " + first.get() + "; name two armbands");
        }
        return List.of(first, second);
    }

    private static Optional<Address> address(String setting, String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(Address.parse(setting, text));
    }

    private static List<Line> lines(Config config, Opener opener) throws IOException {
        List<Line> lines = new ArrayList<>(List.of(opener.open(config.port())));
        if (config.port2().isEmpty() || SerialLine.samePort(config.port(), config.port2())) return lines;
        try {
            lines.add(opener.open(config.port2()));
        } catch (IOException | RuntimeException e) {
            lines.get(0).close();
            throw e;
        }
        return lines;
    }
}
