package sinew.device.sessantaquattro;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.device.DeviceFactory;
import sinew.api.device.Emulator;
import sinew.api.device.LiveDevice;
import sinew.api.device.Port;

/** The {@code sessantaquattro} device. */
@Component
@SinewId("sessantaquattro")
@Designate(ocd = SessantaquattroFactory.Config.class)
public final class SessantaquattroFactory implements DeviceFactory {
    private static final int USUAL_PORT = 45454;

    @ObjectClassDefinition(description = "OT Bioelettronica Sessantaquattro or Sessantaquattro+, over Wi-Fi")
    @interface Config {
        @AttributeDefinition(
                name = "Listen on",
                description = "The address of this computer on which to wait for the amplifier")
        String listen() default "0.0.0.0";

        @AttributeDefinition(
                name = "Port",
                description = "The TCP port that the amplifier connects to",
                min = "1",
                max = "65535")
        int port() default USUAL_PORT;

        @AttributeDefinition(name = "Model", description = "original, or plus for the Sessantaquattro+")
        Model model() default Model.PLUS;

        @AttributeDefinition(name = "Channels", description = "8, 16, 32 or 64; in bipolar mode 4, 8, 16 or 32")
        int channels() default 64;

        @AttributeDefinition(
                name = "Rate (Hz)",
                description = "500, 1000, 2000 or 4000. At 4000 the maker advises fewer channels")
        int rate() default 2000;

        @AttributeDefinition(
                name = "Resolution (bits)",
                description = "16, which clips at 9.375 mV, or 24, which clips at 1.2 V")
        int bits() default 16;

        @AttributeDefinition(
                name = "High-pass",
                description = "The amplifier's own filter, at about rate/190 Hz. Turning it off needs bits=24")
        boolean highpass() default true;

        @AttributeDefinition(
                name = "Mode",
                description = "bipolar needs the AD8x1 adapter; differential subtracts neighbours in each group of 32")
        Mode mode() default Mode.MONOPOLAR;

        @AttributeDefinition(
                name = "Amplifier's address",
                description = "Accepts only the amplifier with this address. Empty accepts any")
        String address() default "";
    }

    @Override
    public LiveDevice create(Settings settings) throws IOException {
        Config config = settings.as(Config.class);
        Command command = command(config);
        var local = new InetSocketAddress(resolve("listen", config.listen()), config.port());
        InetAddress onlyFrom = config.address().isEmpty() ? null : resolve("address", config.address());
        return new Sessantaquattro(new Listener(local, onlyFrom), command, config.model());
    }

    private static Command command(Config config) {
        var command = new Command(config.rate(), config.channels(), config.mode(), config.bits(), config.highpass());
        if (command.bits() == 16 && !command.highPass()) {
            throw new BadInputException("without the high-pass, electrode offsets saturate 16 bits; add bits=24");
        }
        if (command.equals(new Command(2000, 64, Mode.DIFFERENTIAL, 16, true))) {
            throw new BadInputException("at 64 channels, 2000 Hz and 16 bits the amplifier sends monopolar signals"
                    + " whatever the mode; change one of them, or leave mode out");
        }
        return command;
    }

    private static InetAddress resolve(String key, String host) {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new BadInputException(key + " must be an address such as 192.168.1.2, not '" + host + "'", e);
        }
    }

    @Override
    public Optional<Emulator> emulator(Settings settings) {
        Config config = settings.as(Config.class);
        // The driver's command decides what is streamed, but a mistake should show here as well.
        command(config);
        InetAddress listen = resolve("listen", config.listen());
        InetAddress computer = listen.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : listen;
        return Optional.of(new SessantaquattroEmulator(new InetSocketAddress(computer, config.port()), config.model()));
    }

    @Override
    public List<Port> ports() {
        return List.of(new Port(Integer.toString(USUAL_PORT), "TCP; the amplifier dials this computer", false));
    }
}
