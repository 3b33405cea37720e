package sinew.device.virtual;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Layout;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.device.DeviceFactory;
import sinew.api.device.VirtualDevice;

/** The {@code simulated} device. */
@Component(property = "sinew.selfContained=true")
@SinewId("simulated")
@Designate(ocd = SimulatedFactory.Config.class)
public final class SimulatedFactory implements DeviceFactory {
    private static final int GRID_COLUMNS = 8;

    @ObjectClassDefinition(description = "A simulated forearm that follows cues")
    @interface Config {
        @AttributeDefinition(
                name = "Channels",
                description = "Up to 16 make a ring; more make a grid if they fill rows of 8",
                min = "1",
                max = "512")
        int channels() default 8;

        @AttributeDefinition(name = "Rate (Hz)", description = "Samples a second", min = "50", max = "32000")
        double rate() default 1000;

        @AttributeDefinition(name = "Seed", description = "The same seed and cues give the same samples")
        long seed() default 1;

        @AttributeDefinition(name = "Speed", description = Speed.DESCRIPTION)
        String speed() default "1";

        @AttributeDefinition(name = "Mains (Hz)", description = "The frequency of a faint hum; 0 for none", min = "0")
        double mains() default 50;

        @AttributeDefinition(
                name = "Steady",
                description = "Follows a cue at once, with no overshoot and no burst on letting go")
        boolean steady() default false;

        @AttributeDefinition(
                name = "Motion sensor",
                description = "Adds the stream imu, of an arm that swings slowly up and down")
        boolean imu() default false;
    }

    @Override
    public VirtualDevice create(Settings settings) {
        Config config = settings.as(Config.class);
        var signal = new Signal(config.channels(), config.rate(), Signal.MICROVOLTS, layout(config.channels()));
        return new SimulatedArm(
                signal, config.mains(), config.seed(), Speed.parse(config.speed()), config.steady(), config.imu());
    }

    private static Layout layout(int channels) {
        Layout usual = Layout.usual(channels);
        boolean grid = usual.shape() != Layout.Shape.RING && channels % GRID_COLUMNS == 0;
        return grid ? Layout.grid(channels / GRID_COLUMNS, GRID_COLUMNS) : usual;
    }
}
