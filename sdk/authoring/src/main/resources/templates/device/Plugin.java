package __PACKAGE__;

import java.util.Random;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Motion;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.device.Cue;
import sinew.api.device.Device;
import sinew.api.device.DeviceFactory;
import sinew.api.device.VirtualDevice;

/**
 * A made-up forearm that follows Sinew's cues: noise, with a pattern of loudness for each gesture. For hardware,
 * implement {@link sinew.api.device.LiveDevice} in place of {@link VirtualDevice}.
 */
// The property lets `sinew check` open it unasked. Remove that once it reaches hardware or a network.
@Component(property = "sinew.selfContained=true")
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements DeviceFactory {
    @ObjectClassDefinition(description = "A made-up forearm that makes the gestures it is asked for")
    @interface Config {
        @AttributeDefinition(name = "Channels", description = "The number of electrodes", min = "1", max = "256")
        int channels() default 8;

        @AttributeDefinition(name = "Rate (Hz)", description = "Frames a second", min = "100", max = "10000")
        double rate() default 1000;

        @AttributeDefinition(name = "Seed", description = "The same seed gives the same signal")
        long seed() default 1;

        @AttributeDefinition(name = "Speed", description = "Seconds of signal in a second, or max")
        String speed() default "1";
    }

    @Override
    public Device create(Settings settings) {
        Config config = settings.as(Config.class);
        Signal signal = Signal.of(config.channels(), config.rate(), Signal.MICROVOLTS);
        return new Forearm(signal, speed(config.speed()), config.seed());
    }

    private static double speed(String text) {
        if (text.equals("max")) return VirtualDevice.MAX_SPEED;
        if (text.matches("\\d*\\.?\\d+") && Double.parseDouble(text) > 0) return Double.parseDouble(text);
        throw new BadInputException("speed must be a positive number or max, not '" + text + "'");
    }

    private static final class Forearm implements VirtualDevice {
        private static final double QUIET = 5;
        private static final double LOUD = 200;

        private final Signal signal;
        private final double speed;
        private final Random noise;
        /** Cues come on another thread, so the array is replaced and never changed. */
        private volatile double[] levels;

        Forearm(Signal signal, double speed, long seed) {
            this.signal = signal;
            this.speed = speed;
            noise = new Random(seed);
            levels = levelsOf(Motion.REST);
        }

        private double[] levelsOf(String label) {
            double effort = label.equals(Motion.REST) ? 0 : LOUD;
            Random pattern = new Random(label.hashCode());
            return pattern.doubles(signal.channels()).map(share -> QUIET + effort * share).toArray();
        }

        @Override
        public void cue(Cue cue) {
            levels = levelsOf(cue instanceof Cue.Gesture gesture ? gesture.label() : Motion.REST);
        }

        @Override
        public boolean next(double[] frame) {
            double[] now = levels;
            for (int c = 0; c < frame.length; c++) frame[c] = now[c] * noise.nextGaussian();
            return true;
        }

        @Override
        public Signal signal() {
            return signal;
        }

        @Override
        public double speed() {
            return speed;
        }

        @Override
        public boolean endless() {
            return true;
        }

        @Override
        public void close() {}
    }
}
