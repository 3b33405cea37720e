package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Settings;
import sinew.api.device.Cue;
import sinew.api.device.VirtualDevice;
import sinew.testkit.Check;
import sinew.testkit.Contract;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).selfContained().checks().stream(), Check::name, Check::verify);
    }

    @Test
    void aGestureIsLouderThanRest() throws IOException {
        try (VirtualDevice device = (VirtualDevice) plugin.create(Settings.NONE)) {
            double rest = loudness(device);
            device.cue(new Cue.Gesture("close"));
            assertTrue(loudness(device) > 5 * rest);
        }
    }

    private static double loudness(VirtualDevice device) throws IOException {
        double[] frame = new double[device.signal().channels()];
        double sum = 0;
        for (int i = 0; i < 200 && device.next(frame); i++) sum += Arrays.stream(frame).map(Math::abs).sum();
        return sum;
    }
}
