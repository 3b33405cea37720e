package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.format.Format;
import sinew.testkit.Check;
import sinew.testkit.Contract;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).checks().stream(), Check::name, Check::verify);
    }

    @Test
    void knowsItsOwnFilesByTheirFirstBytes() {
        assertEquals(Format.Match.SIGNATURE, plugin.match("\0__ID__ 1\n...".getBytes(StandardCharsets.US_ASCII)));
        assertEquals(Format.Match.NO, plugin.match("1,2,3\n".getBytes(StandardCharsets.US_ASCII)));
    }
}
