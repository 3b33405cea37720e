package sinew.feature.posture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.AuxiliaryStream;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.testsupport.plugin.Contracts;

class PostureTest {
    private static final Setup SETUP = Setup.of(Signal.of(1, 200));
    private static final Window EMG = Window.of(new double[40]);

    private static double[] tilt(String channels, Window window) {
        double[] out = new double[3];
        new Posture()
                .create(SETUP.withSettings(Settings.of("channels", channels)))
                .extract(window, out);
        return out;
    }

    @TestFactory
    DynamicNode keepsTheContract() {
        return Contracts.of(new Posture());
    }

    @Test
    void anAccelerometerGivesItsDirectionInAnyUnit() {
        Window window =
                EMG.withAuxiliary(new AuxiliaryStream("aux", List.of("1", "2", "3", "4"), 200), 0, 300, -400, 0);

        assertThat(tilt("", window)).containsExactly(new double[] {0, 0.6, -0.8}, within(1e-12));
        assertThat(tilt("aux.2,aux.3,aux.4", window)).containsExactly(new double[] {0.6, -0.8, 0}, within(1e-12));
    }

    @Test
    void aQuaternionAgreesWithTheAccelerometerAndIgnoresTheHeading() {
        // A quarter turn about x brings the sensor's y up. The second has then turned a quarter about the vertical.
        Window rolled = EMG.withAuxiliary(
                AuxiliaryStream.imu("imu", 50), Math.sqrt(0.5), Math.sqrt(0.5), 0, 0, 0, 1, 0, 0, 0, 0);
        Window turned =
                EMG.withAuxiliary(new AuxiliaryStream("imu", AuxiliaryStream.QUATERNION, 100), 0.5, 0.5, 0.5, 0.5);

        assertThat(tilt("", rolled)).containsExactly(0, 1, 0);
        assertThat(tilt("imu.quat_w,imu.quat_x,imu.quat_y,imu.quat_z", rolled))
                .containsExactly(new double[] {0, 1, 0}, within(1e-12));
        assertThat(tilt("", turned)).containsExactly(new double[] {0, 1, 0}, within(1e-12));
    }

    @Test
    void twoChannelsAreRefused() {
        assertThatThrownBy(() -> tilt("aux.1,aux.2", EMG)).isInstanceOf(BadInputException.class);
    }
}
