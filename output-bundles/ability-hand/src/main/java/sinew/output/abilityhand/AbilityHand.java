package sinew.output.abilityhand;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.serial.SerialLine;

/** The PSYONIC Ability Hand, in position control. */
@Component
@SinewId("ability-hand")
@Designate(ocd = AbilityHand.Config.class)
public final class AbilityHand implements OutputFactory {
    /** The settings. */
    @ObjectClassDefinition(description = "PSYONIC Ability Hand over UART or RS-485, with five grips")
    public @interface Config {
        @AttributeDefinition(name = "Serial port", description = "The port of the UART or RS-485 adapter")
        String port();

        @AttributeDefinition(name = "Baud rate", description = "As set in the hand", min = "115200", max = "1000000")
        int baud() default 460_800;

        @AttributeDefinition(name = "Address", description = "As set in the hand, in decimal", min = "1", max = "255")
        int address() default 0x50;
    }

    @Override
    public Output create(Settings settings) {
        return open(settings, false);
    }

    @Override
    public Output reopen(Settings settings) {
        return open(settings, true);
    }

    private static Output open(Settings settings, boolean resumed) {
        Config config = settings.as(Config.class);
        return new HandOutput(
                SerialLine.open(config.port(), config.baud()),
                new Requests(config.address()),
                resumed,
                System::nanoTime);
    }
}
