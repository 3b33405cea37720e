package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.filter.StreamFilter;
import sinew.testkit.Check;
import sinew.testkit.Contract;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).checks().stream(), Check::name, Check::verify);
    }

    @Test
    void passesAStepAndThenForgetsIt() {
        StreamFilter filter = (StreamFilter) plugin.create(Setup.of(Signal.of(1, 1000)));
        filter.start(new double[] {0});
        double[] output = new double[1000];
        for (int i = 0; i < output.length; i++) {
            double[] frame = {100};
            filter.filter(frame);
            output[i] = frame[0];
        }
        assertEquals(100, output[0], 1e-9);
        assertEquals(0, output[999], 1e-9);
    }
}
