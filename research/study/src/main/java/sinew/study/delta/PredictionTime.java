package sinew.study.delta;

import java.util.List;
import java.util.concurrent.TimeUnit;
import sinew.core.control.Decider;
import sinew.core.training.Rows.Row;
import sinew.report.stats.Sample;

/** The paper's figure 6c: how long a model takes to decide a window whose features are already extracted. */
final class PredictionTime {
    /** Long enough for Java to compile the model's code, so that the interpreter is not what is timed. */
    private static final long WARM_UP_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private static final int PASSES = 9;

    private PredictionTime() {}

    /** The median of several passes over the windows, so that a pause spoils only one. No other work may be running. */
    static double microseconds(Decider decider, List<Row> windows) throws InterruptedException {
        if (windows.isEmpty()) return Double.NaN;
        long warmed = 0;
        while (warmed < WARM_UP_NANOS) warmed += nanos(decider, windows);
        double[] passes = new double[PASSES];
        for (int pass = 0; pass < PASSES; pass++) passes[pass] = nanos(decider, windows) / 1e3 / windows.size();
        return new Sample(passes).median();
    }

    private static long nanos(Decider decider, List<Row> windows) throws InterruptedException {
        if (Thread.interrupted()) throw new InterruptedException();
        long began = System.nanoTime();
        for (Row window : windows) decider.decide(window.features(), window.measures());
        return System.nanoTime() - began;
    }
}
