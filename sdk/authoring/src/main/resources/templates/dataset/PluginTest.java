package __PACKAGE__;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import sinew.testkit.Check;
import sinew.testkit.Contract;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).checks().stream(), Check::name, Check::verify);
    }
}
