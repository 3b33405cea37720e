package sinew.testkit;

import static sinew.testkit.Verdict.require;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

record FeatureChecks(FeatureFactory factory, Suite suite) {
    void addAll() {
        add("gives each value a name of its own", this::named);
        add("gives finite values on flat, tiny and huge signal", this::finite);
        add("leaves the window unchanged", this::leavesWindow);
        add("depends on the window alone", this::hasNoMemory);
        LoopChecks.addAll(suite, check -> {
            Setup setup = Suite.accepted(suite.setups(), factory::create).get(0);
            check.run(() -> {
                Window[] windows =
                        Arrays.stream(Inputs.series(setup)).map(Window::of).toArray(Window[]::new);
                Feature feature = factory.create(setup);
                double[] out = new double[feature.names().size()];
                return input -> {
                    feature.extract(windows[input], out);
                    return out;
                };
            });
        });
    }

    private void add(String name, Action.On<Setup> body) {
        suite.addForSignals(name, factory::create, body);
    }

    /** A value that the feature does not write, or adds to, stays NaN. */
    static double[] extract(Feature feature, Window window) {
        double[] out = new double[feature.names().size()];
        Arrays.fill(out, Double.NaN);
        feature.extract(window, out);
        return out;
    }

    private void named(Setup setup) {
        List<String> names = factory.create(setup).names();
        require(!names.isEmpty(), "it names no value");
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            require(!name.isBlank(), "a name is blank");
            require(seen.add(name), "the name " + name + " is used twice");
        }
        require(names.equals(factory.create(setup).names()), "two instances have different names");
    }

    private void finite(Setup setup) {
        Feature feature = factory.create(setup);
        Inputs.awkward(setup)
                .forEach((name, input) ->
                        Verdict.within(name, () -> Verdict.requireFinite(extract(feature, Window.of(input)), "value")));
    }

    private void leavesWindow(Setup setup) {
        double[][] input = Inputs.ordinary(setup, 1);
        Window window = Window.of(input);
        extract(factory.create(setup), window);
        Inputs.requireUnchanged(window, input);
    }

    private void hasNoMemory(Setup setup) {
        Feature used = factory.create(setup);
        extract(used, Window.of(Inputs.ordinary(setup, 9)));
        Inputs.awkward(setup)
                .forEach((name, input) -> require(
                        Arrays.equals(
                                extract(factory.create(setup), Window.of(input)), extract(used, Window.of(input))),
                        "its values for " + name + " depend on the windows before"));
    }
}
