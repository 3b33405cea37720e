package sinew.feature.posture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.AuxiliaryStream;
import sinew.api.BadInputException;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** Which way is up, as a sensor on the arm sees it: a unit vector, whatever the sensor's unit and the wearer's heading. */
@Component
@SinewId("posture")
@Designate(ocd = Posture.Config.class)
public final class Posture implements FeatureFactory {
    private static final int AXES = 3;

    @ObjectClassDefinition(
            description = "The arm's tilt, from an accelerometer or a quaternion among the auxiliary streams")
    @interface Config {
        @AttributeDefinition(
                name = "Channels",
                description =
                        "Three channels of an accelerometer, such as aux.4,aux.5,aux.6, or four of a quaternion with w"
                                + " first. Empty takes the first such sensor")
        String channels() default "";
    }

    @Override
    public Feature create(Setup setup) {
        String given = setup.settings().as(Config.class).channels().strip();
        List<String> channels = given.isEmpty() ? List.of() : List.of(given.split("\\s*,\\s*", -1));
        if (!channels.isEmpty() && channels.size() != AXES && channels.size() != AXES + 1) {
            throw new BadInputException(
                    "posture takes three channels of an accelerometer or four of a quaternion, not '" + given + "'");
        }
        return new Tilt(channels);
    }

    /** An accelerometer by its names, or else a quaternion, or else the first three channels that were set aside. */
    private static List<String> find(List<AuxiliaryStream> streams) {
        return Stream.of(AuxiliaryStream.ACCELERATION, AuxiliaryStream.QUATERNION, List.of("1", "2", "3"))
                .flatMap(wanted -> streams.stream()
                        .filter(stream -> stream.channels().containsAll(wanted))
                        .map(stream -> new AuxiliaryStream(stream.name(), wanted, stream.rate())))
                .findFirst()
                .orElseGet(() -> new AuxiliaryStream("imu", AuxiliaryStream.ACCELERATION, 1))
                .fullNames();
    }

    private static final class Tilt implements Feature {
        private final boolean finds;
        private List<AuxiliaryStream> streams = List.of();
        private List<String> channels;

        Tilt(List<String> given) {
            finds = given.isEmpty();
            channels = finds ? find(streams) : given;
        }

        @Override
        public List<String> names() {
            return List.of("posture_x", "posture_y", "posture_z");
        }

        @Override
        public void extract(Window window, double[] out) {
            if (finds && !window.auxiliaryStreams().equals(streams)) channels = find(window.auxiliaryStreams());
            streams = window.auxiliaryStreams();
            Arrays.fill(out, 0);
            if (channels.size() == AXES) addAcceleration(window, out);
            else addTurnedVertical(window, out);
            double length = Math.sqrt(out[0] * out[0] + out[1] * out[1] + out[2] * out[2]);
            for (int axis = 0; axis < AXES && length > 0; axis++) out[axis] /= length;
        }

        private void addAcceleration(Window window, double[] out) {
            for (int axis = 0; axis < AXES; axis++) {
                double sum = 0;
                for (double value : window.auxiliary(channels.get(axis))) sum += value;
                out[axis] = sum;
            }
        }

        /** Quaternions are not averaged, since each has an opposite that means the same. */
        private void addTurnedVertical(Window window, double[] out) {
            double[] w = window.auxiliary(channels.get(0));
            double[] x = window.auxiliary(channels.get(1));
            double[] y = window.auxiliary(channels.get(2));
            double[] z = window.auxiliary(channels.get(3));
            for (int i = 0; i < w.length; i++) {
                out[0] += 2 * (x[i] * z[i] - w[i] * y[i]);
                out[1] += 2 * (y[i] * z[i] + w[i] * x[i]);
                out[2] += w[i] * w[i] - x[i] * x[i] - y[i] * y[i] + z[i] * z[i];
            }
        }
    }
}
