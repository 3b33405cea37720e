package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.controller.Controller;
import sinew.testkit.Check;
import sinew.testkit.Contract;
import sinew.testkit.FakeCalibration;
import sinew.testkit.FakeProsthesis;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).checks().stream(), Check::name, Check::verify);
    }

    @Test
    void closesTheHandFromTheSecondStepOn() {
        Setup setup = Setup.of(Signal.of(8, 1000)).withSettings(Settings.of("speed", 2));
        FakeCalibration wearer = FakeCalibration.ofClassifier(setup, List.of("rest", "close"));
        Controller controller = plugin.create(setup, wearer);
        FakeProsthesis prosthesis = new FakeProsthesis();
        for (int step = 0; step < 4; step++) prosthesis.step(controller, wearer.prediction(1), wearer.window(1));
        assertEquals(0.3, prosthesis.pose().hand(), 1e-9);
    }
}
