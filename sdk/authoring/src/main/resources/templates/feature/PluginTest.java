package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.testkit.Check;
import sinew.testkit.Contract;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).checks().stream(), Check::name, Check::verify);
    }

    @Test
    void isTheRootMeanSquareAtOrderTwo() {
        Feature feature = plugin.create(Setup.of(Signal.of(2, 1000)).withSettings(Settings.of("order", 2)));
        double[] values = new double[2];
        feature.extract(Window.of(new double[] {1, -7}, new double[] {0, 0}), values);
        assertArrayEquals(new double[] {5, 0}, values, 1e-12);
    }
}
