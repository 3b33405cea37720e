package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.activity.ActivityDetector;
import sinew.testkit.Check;
import sinew.testkit.Contract;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).checks().stream(), Check::name, Check::verify);
    }

    @Test
    void putsTheThresholdAShareOfTheWayUp() {
        ActivityDetector detector = plugin.create(Setup.of(Signal.of(1, 1000)).withSettings(Settings.of("share", 0.25)));
        Predicate<double[]> gate = detector.gate(detector.fit(new double[][] {{10}, {50}}));
        assertFalse(gate.test(new double[] {19}));
        assertTrue(gate.test(new double[] {21}));
    }
}
