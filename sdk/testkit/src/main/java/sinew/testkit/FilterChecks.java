package sinew.testkit;

import static sinew.testkit.Verdict.require;

import sinew.api.Setup;
import sinew.api.filter.Filter;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.StreamFilter;
import sinew.api.filter.WindowFilter;
import sinew.testkit.LoopChecks.Stepper;

record FilterChecks(FilterFactory factory, Suite suite) {
    void addAll() {
        add("gives finite values on flat, tiny and huge signal", this::finite);
        add("forgets the past when it starts again", this::forgets);
        add("starts in the steady state of its first frame", this::startsSteady);
        add("states its settling time", this::statesSettling);
        LoopChecks.addAll(suite, check -> {
            Setup setup = Suite.accepted(suite.setups(), factory::create).get(0);
            double[][][] inputs = Inputs.series(setup);
            check.run(() -> stepper(setup, inputs));
        });
    }

    private void add(String name, Action.On<Setup> body) {
        suite.addForSignals(name, factory::create, body);
    }

    private Stepper stepper(Setup setup, double[][][] inputs) {
        Filter filter = factory.create(setup);
        double[][] work = Inputs.constant(setup, 0);
        double[] frame = new double[work.length];
        double[] all = new double[work.length * setup.window()];
        if (filter instanceof StreamFilter stream) stream.start(frame);
        return input -> {
            for (int c = 0; c < work.length; c++) System.arraycopy(inputs[input][c], 0, work[c], 0, setup.window());
            apply(filter, work, frame);
            for (int c = 0; c < work.length; c++) System.arraycopy(work[c], 0, all, c * setup.window(), setup.window());
            return all;
        };
    }

    private static void apply(Filter filter, double[][] channels, double[] frame) {
        if (filter instanceof WindowFilter window) window.filter(channels);
        if (!(filter instanceof StreamFilter stream)) return;
        for (int i = 0; i < channels[0].length; i++) {
            for (int c = 0; c < frame.length; c++) frame[c] = channels[c][i];
            stream.filter(frame);
            for (int c = 0; c < frame.length; c++) channels[c][i] = frame[c];
        }
    }

    /** Filters a copy, as the first signal after a gap. */
    private static double[][] afresh(Filter filter, double[][] input) {
        double[] first = new double[input.length];
        for (int c = 0; c < first.length; c++) first[c] = input[c][0];
        if (filter instanceof StreamFilter stream) {
            double[] lent = first.clone();
            stream.start(lent);
            Verdict.requireEqual(
                    new double[][] {first}, new double[][] {lent}, "start changed its frame, which is filtered next");
        }
        double[][] output = Inputs.copy(input);
        apply(filter, output, first);
        return output;
    }

    private void finite(Setup setup) {
        Inputs.awkward(setup)
                .forEach((name, input) -> Verdict.within(name, () -> {
                    for (double[] channel : afresh(factory.create(setup), input))
                        Verdict.requireFinite(channel, "sample");
                }));
    }

    private void forgets(Setup setup) {
        Filter used = factory.create(setup);
        afresh(used, Inputs.ordinary(setup, 1));
        double[][] input = Inputs.ordinary(setup, 2);
        Verdict.requireEqual(
                afresh(factory.create(setup), input), afresh(used, input), "its output depends on earlier signal");
    }

    private void startsSteady(Setup setup) {
        double offset = 10_000;
        for (double[] channel : afresh(onStream(setup), Inputs.constant(setup, offset))) {
            for (double sample : channel) {
                double scale = Math.max(offset, Math.abs(sample));
                require(Math.abs(sample - channel[0]) <= 1e-6 * scale, "a constant input gives a transient");
            }
        }
    }

    private void statesSettling(Setup setup) {
        double seconds = onStream(setup).settlingSeconds();
        require(seconds >= 0 && Double.isFinite(seconds), "its settling time is " + seconds);
    }

    private StreamFilter onStream(Setup setup) {
        if (factory.create(setup) instanceof StreamFilter stream) return stream;
        throw Verdict.inapplicable("it filters windows, not the stream");
    }
}
