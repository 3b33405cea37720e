package sinew.output.abilityhand;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.device.Emulator;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.serial.Line;
import sinew.serial.SerialLine;

/** The PSYONIC Ability Hand, in position control. */
@Component
@SinewId("ability-hand")
@Designate(ocd = AbilityHand.Config.class)
public final class AbilityHand implements OutputFactory {
    private static final List<Integer> BAUD_RATES = List.of(115_200, 230_400, 250_000, 460_800, 921_600, 1_000_000);
    private static final int FASTEST_UART = 460_800;

    /** The settings. */
    @ObjectClassDefinition(
            description = "PSYONIC Ability Hand over UART or RS-485, with five grips, single fingers and touch")
    public @interface Config {
        @AttributeDefinition(name = "Serial port", description = "The port of the UART or RS-485 adapter")
        String port();

        @AttributeDefinition(
                name = "Baud rate",
                description = "As set in the hand: 115200, 230400, 250000, 460800, or on RS-485 921600 or 1000000",
                min = "115200",
                max = "1000000")
        int baud() default 460_800;

        @AttributeDefinition(
                name = "Address",
                description = "The address that is set in the hand, in decimal (80 is 0x50)",
                min = "1",
                max = "255")
        int address() default 0x50;

        @AttributeDefinition(
                name = "Squeeze (degrees)",
                description =
                        "How many degrees further a finger is commanded when an object stops it. More presses harder"
                                + " and lets go later; much less slows the fingers",
                min = "2",
                max = "100")
        double squeeze() default 10;

        @AttributeDefinition(name = "Touch", description = "Reads the fingers' touch sensors")
        boolean touch() default true;

        @AttributeDefinition(
                name = "Emulated object (degrees)",
                description = "For 'emulate' only: where an object stops the four fingers; 0 for none",
                min = "0",
                max = "100")
        double object() default 50;
    }

    @Override
    public Output create(Settings settings) {
        return open(settings, false);
    }

    @Override
    public Output reopen(Settings settings) {
        return open(settings, true);
    }

    @Override
    public Optional<Emulator> emulator(Settings settings) throws IOException {
        Config config = settings.as(Config.class);
        return Optional.of(
                new HandEmulator(Line.forEmulator(config.port()), new EmulatedHand(config.address(), config.object())));
    }

    private static Output open(Settings settings, boolean resumed) {
        Config config = settings.as(Config.class);
        if (!BAUD_RATES.contains(config.baud())) {
            throw new BadInputException("the hand has no baud rate " + config.baud() + "; choose from "
                    + BAUD_RATES.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ". Those above "
                    + FASTEST_UART + " need RS-485");
        }
        return new HandOutput(
                SerialLine.open(config.port(), config.baud()),
                new HandOutput.Options(
                        config.address(), config.squeeze(), config.touch(), config.baud() > FASTEST_UART),
                resumed,
                System::nanoTime);
    }
}
