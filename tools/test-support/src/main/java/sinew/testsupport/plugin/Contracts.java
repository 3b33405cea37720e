package sinew.testsupport.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.testkit.Check;
import sinew.testkit.Contract;
import sinew.testkit.Outcome;
import sinew.testkit.Outcome.Status;

/**
 * The testkit's contract as JUnit tests, in which a warning or a skip is a failure too. Stages are tried on one signal
 * here; {@code AuthoringTest} tries them on all of the testkit's.
 */
public final class Contracts {
    private Contracts() {}

    /** The checks of a plug-in with these alternating keys and values. */
    public static DynamicNode of(Object plugin, Object... settings) {
        return of(plugin, Settings.of(settings));
    }

    public static DynamicNode of(Object plugin, Settings settings) {
        String name = plugin.getClass().getSimpleName() + " " + settings.values();
        List<Check> checks = Contract.of(plugin)
                .withSettings(settings)
                .withSignals(Signal.of(8, 1000, Signal.MICROVOLTS))
                .checks();
        return DynamicContainer.dynamicContainer(name, DynamicTest.stream(checks.stream(), Check::name, check -> {
            Outcome outcome = check.run();
            assertThat(outcome.status())
                    .as("%s %s: %s", name, check, outcome.reason())
                    .isIn(Status.PASSED, Status.INAPPLICABLE);
        }));
    }
}
