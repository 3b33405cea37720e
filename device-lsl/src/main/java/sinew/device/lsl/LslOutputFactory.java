package sinew.device.lsl;

import java.io.IOException;
import java.net.BindException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.lsl.Network;

/** The {@code lsl} output. */
@Component
@SinewId("lsl")
@Designate(ocd = LslOutputFactory.Config.class)
public final class LslOutputFactory implements OutputFactory {
    @ObjectClassDefinition(description = "Offers the decisions as a Lab Streaming Layer stream")
    @interface Config {
        @AttributeDefinition(name = "Name", description = "The stream's name; its labels go to NAME-markers")
        String name() default "Sinew";

        @AttributeDefinition(name = "Scope", description = Scope.DESCRIPTION)
        Scope scope() default Scope.MACHINE;

        @AttributeDefinition(name = "Port", description = Scope.PORT_DESCRIPTION, min = "1", max = "65503")
        int port() default Network.USUAL_PORT;

        @AttributeDefinition(name = "Base port", description = Scope.BASE_PORT_DESCRIPTION, min = "1", max = "65504")
        int baseport() default Network.USUAL_BASE_PORT;

        @AttributeDefinition(name = "Session", description = Scope.SESSION_DESCRIPTION)
        String session() default Network.USUAL_SESSION;
    }

    @Override
    public Output create(Settings settings) throws IOException {
        Config config = settings.as(Config.class);
        try {
            return new LslOutput(
                    config.scope().network(config.port(), config.baseport(), config.session(), ""),
                    Scope.oneLine("name", config.name()));
        } catch (BindException e) {
            throw new BadInputException(
                    "cannot offer an LSL stream at port " + config.port() + ": " + e.getMessage(), e);
        }
    }
}
