package sinew.device.lsl;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.device.DeviceFactory;
import sinew.api.device.Emulator;
import sinew.api.device.LiveDevice;
import sinew.lsl.Inlet;
import sinew.lsl.Network;
import sinew.lsl.Resolver;
import sinew.lsl.StreamInfo;

/** The {@code lsl} device. */
@Component
@SinewId("lsl")
@Designate(ocd = LslDeviceFactory.Config.class)
public final class LslDeviceFactory implements DeviceFactory {
    private static final int EMULATED_CHANNELS = 8;
    private static final double EMULATED_RATE = 1000;

    @ObjectClassDefinition(description = "Any amplifier that has a Lab Streaming Layer connector")
    @interface Config {
        @AttributeDefinition(
                name = "Name",
                description = "The stream's exact name. Of several, the first to answer is taken")
        String name();

        @AttributeDefinition(
                name = "Channels",
                description =
                        "How many channels the stream has; 0 asks it. If rate is set too, a session can start before"
                                + " the stream does",
                min = "0",
                max = "4096")
        int channels() default 0;

        @AttributeDefinition(
                name = "Rate (Hz)",
                description = "The stream's rate; 0 asks it. Set it for a stream whose rate is irregular",
                min = "0",
                max = "1000000")
        double rate() default 0;

        @AttributeDefinition(
                name = "Wait (s)",
                description = "How many seconds to look for the stream before giving up",
                min = "0",
                max = "86400")
        double timeout() default 30;

        @AttributeDefinition(name = "Scope", description = Scope.DESCRIPTION)
        Scope scope() default Scope.MACHINE;

        @AttributeDefinition(name = "Host", description = "The one computer to ask, by name or address")
        String host() default "";

        @AttributeDefinition(name = "Port", description = Scope.PORT_DESCRIPTION, min = "1", max = "65503")
        int port() default Network.USUAL_PORT;

        @AttributeDefinition(name = "Base port", description = Scope.BASE_PORT_DESCRIPTION, min = "1", max = "65504")
        int baseport() default Network.USUAL_BASE_PORT;

        @AttributeDefinition(name = "Session", description = Scope.SESSION_DESCRIPTION)
        String session() default Network.USUAL_SESSION;
    }

    @Override
    public LiveDevice create(Settings settings) throws IOException, InterruptedException {
        Config config = settings.as(Config.class);
        String name = Scope.oneLine("name", config.name());
        Network network = network(config);
        boolean described = config.channels() > 0 && config.rate() > 0;
        return new LslDevice(
                network, name, described ? Signal.of(config.channels(), config.rate()) : ask(network, name, config));
    }

    private static Network network(Config config) {
        return config.scope().network(config.port(), config.baseport(), config.session(), config.host());
    }

    private static Signal ask(Network network, String name, Config config) throws InterruptedException {
        Duration patience = Duration.ofMillis(Math.round(config.timeout() * 1000));
        try (Inlet inlet = Resolver.find(network, name, patience).orElseThrow(() -> notFound(name, config))) {
            StreamInfo info = inlet.info();
            double rate = config.rate() > 0 ? config.rate() : info.rate();
            LslDevice.checkNumeric(info);
            if (rate == 0) throw new IOException("it states no rate; add rate=HZ");
            int channels =
                    config.channels() > 0 ? config.channels() : info.channels().size();
            Signal signal = Signal.of(channels, rate, unit(inlet));
            LslDevice.checkFits(info, signal);
            return signal;
        } catch (IOException e) {
            throw new BadInputException("the LSL stream '" + name + "' cannot be used: " + e.getMessage(), e);
        }
    }

    private static BadInputException notFound(String name, Config config) {
        return new BadInputException("no LSL stream named '" + name + "' answered in " + Numbers.plain(config.timeout())
                + " s; start its connector and check the name"
                + (config.scope() == Scope.LAB || !config.host().isBlank()
                        ? " and the firewall"
                        : ", or add scope=lab or host=NAME if it is on another computer"));
    }

    /** The voltage that the channels share, leaving aside triggers and the like; empty if there is none. */
    private static String unit(Inlet inlet) {
        try {
            List<String> units = inlet.fullInfo().channels().stream()
                    .map(channel -> voltage(channel.unit()))
                    .filter(unit -> !unit.isEmpty())
                    .distinct()
                    .toList();
            return units.size() == 1 ? units.get(0) : "";
        } catch (IOException undescribed) {
            return "";
        }
    }

    private static String voltage(String unit) {
        return switch (unit.strip().toLowerCase(Locale.ROOT)) {
            case "microvolts", "microvolt", "uv", "µv", "μv" -> Signal.MICROVOLTS;
            case "millivolts", "millivolt", "mv" -> "mV";
            case "volts", "volt", "v" -> "V";
            default -> "";
        };
    }

    @Override
    public Optional<Emulator> emulator(Settings settings) {
        Config config = settings.as(Config.class);
        return Optional.of(new LslEmulator(
                network(config),
                Scope.oneLine("name", config.name()),
                config.channels() > 0 ? config.channels() : EMULATED_CHANNELS,
                config.rate() > 0 ? config.rate() : EMULATED_RATE));
    }
}
