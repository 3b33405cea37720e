package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.learner.Examples;
import sinew.api.learner.Predictor;
import sinew.testkit.Check;
import sinew.testkit.Contract;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).checks().stream(), Check::name, Check::verify);
    }

    @Test
    void isUndecidedHalfwayBetweenTwoClasses() throws InterruptedException {
        Examples examples = Examples.ofClasses(List.of("rest", "close"))
                .add("rest", new double[] {0}, new double[] {2})
                .add("close", new double[] {4}, new double[] {6})
                .build();
        Predictor predictor = plugin.create(Setup.of(Signal.of(1, 1000))).fit(examples).predictor();
        double[] scores = new double[2];
        predictor.predict(new double[] {3}, scores);
        assertArrayEquals(new double[] {0.5, 0.5}, scores, 1e-9);
        predictor.predict(new double[] {5}, scores);
        assertTrue(scores[1] > 0.99);
    }
}
