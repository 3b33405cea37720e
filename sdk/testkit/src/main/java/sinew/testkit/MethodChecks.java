package sinew.testkit;

import static sinew.testkit.Verdict.require;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.learner.Scaling;
import sinew.api.method.Method;

record MethodChecks(Method method, Suite suite) {
    private static final List<String> OPTIONS =
            List.of("filter", "window", "step", "activity", "features", "thin", "scale", "learner", "controller");

    void addAll() {
        suite.addForSignals("gives only pipeline options", setup -> method.options(setup.signal()), this::wellFormed);
        suite.add("ranks only for signals that it accepts", () -> suite.setups().forEach(this::ranks));
    }

    private void wellFormed(Setup setup) {
        Map<String, String> options = method.options(setup.signal());
        require(!options.isEmpty(), "it gives no option");
        require(options.equals(method.options(setup.signal())), "it gives other options the second time");
        options.forEach((key, value) -> {
            require(OPTIONS.contains(key), key + " is not among " + OPTIONS);
            require(fits(key, value), "'" + value + "' is no value for " + key);
        });
    }

    private static boolean fits(String key, String value) {
        return switch (key) {
            case "window", "step", "thin" -> value.matches("\\d+(\\.\\d+)?") && Double.parseDouble(value) > 0;
            case "scale" ->
                Arrays.stream(Scaling.values()).map(Settings::spelling).anyMatch(value::equals);
            default -> value.matches("[a-z0-9-]+([:+].+)?");
        };
    }

    private void ranks(Setup setup) {
        int rank = method.rank(setup.signal());
        require(rank >= 0, "its rank for " + setup.signal() + " is " + rank);
        try {
            method.options(setup.signal());
        } catch (BadInputException e) {
            require(rank == 0, "it may be chosen for " + setup.signal() + ", which it refuses: " + e.getMessage());
        }
    }
}
