package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Signal;
import sinew.testkit.Check;
import sinew.testkit.Contract;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).checks().stream(), Check::name, Check::verify);
    }

    @Test
    void filtersOnlyRawSignal() {
        assertEquals("none", plugin.options(Signal.of(8, 200)).get("filter"));
        assertEquals("bandpass:low=20,high=450", plugin.options(Signal.of(8, 2000)).get("filter"));
    }
}
