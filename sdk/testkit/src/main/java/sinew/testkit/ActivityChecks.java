package sinew.testkit;

import static sinew.testkit.Verdict.require;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.activity.ActivityDetector;
import sinew.api.activity.ActivityFactory;

record ActivityChecks(ActivityFactory factory, Suite suite) {
    private static final int WINDOWS = 40;
    private static final double QUIET = 2;
    private static final double LOUD = 200;

    void addAll() {
        new FeatureChecks(factory::create, suite).addAll();
        suite.addForSignals("tells contraction from rest", factory::create, this::separates);
        suite.addForSignals("fits flat signal, or refuses it clearly", factory::create, this::survivesFlat);
    }

    private static double[][] measures(ActivityDetector detector, Setup setup, int seed, double even, double odd) {
        return IntStream.range(0, WINDOWS)
                .mapToObj(i -> Synthetic.emg(setup.signal(), setup.window(), i % 2 == 0 ? even : odd, seed + i))
                .map(channels -> FeatureChecks.extract(detector, Window.of(channels)))
                .toArray(double[][]::new);
    }

    private void separates(Setup setup) {
        ActivityDetector detector = factory.create(setup);
        double[][] calibration = measures(detector, setup, 0, QUIET, LOUD);
        double[][] lent = Inputs.copy(calibration);
        // Another instance gets only the fitted data, as after a restart.
        Predicate<double[]> gate = factory.create(setup).gate(detector.fit(lent));
        Verdict.requireEqual(calibration, lent, "fit changed the measures");
        long loud = Arrays.stream(measures(detector, setup, 100, LOUD, LOUD))
                .filter(gate)
                .count();
        long quiet = Arrays.stream(measures(detector, setup, 200, QUIET, QUIET))
                .filter(gate)
                .count();
        require(
                loud >= 0.8 * WINDOWS && quiet <= 0.2 * WINDOWS,
                "it finds " + loud + " of " + WINDOWS + " strong windows active, and " + quiet
                        + " of as many quiet ones");
    }

    private void survivesFlat(Setup setup) {
        ActivityDetector detector = factory.create(setup);
        double[][] flat = measures(detector, setup, 0, 0, 0);
        Predicate<double[]> gate;
        try {
            gate = detector.gate(detector.fit(flat));
        } catch (BadInputException clearRefusal) {
            return;
        }
        require(gate.test(flat[0]) == gate.test(flat[1]), "its gate gives two answers for the same measures");
    }
}
