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
        add("gives the same values for windows that overlap", this::slides);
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

    /** A value that the feature does not write, or adds to, stays NaN. One that remembers must forget when told to. */
    static double[] extract(Feature feature, Window window) {
        double[] out = new double[feature.names().size()];
        Arrays.fill(out, Double.NaN);
        if (feature.remembers()) feature.reset();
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

    /** Steps are skipped while the hand holds, and after a gap windows fall elsewhere. */
    private void slides(Setup setup) {
        int step = setup.step();
        int[] positions = {0, step, 2 * step, 2 * step, 4 * step, 5 * step + 1, 6 * step + 1};
        double[][] stream = Synthetic.emg(setup.signal(), 7 * step + setup.window(), 50, 1);
        Feature used = factory.create(setup);
        for (int position : positions) {
            double[][] cut = Arrays.stream(stream)
                    .map(channel -> Arrays.copyOfRange(channel, position, position + setup.window()))
                    .toArray(double[][]::new);
            require(
                    Arrays.equals(
                            extract(factory.create(setup), Window.of(cut)), extract(used, Window.at(position, cut))),
                    "what it keeps from earlier windows changes its values; they must be the same to the last bit");
        }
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
