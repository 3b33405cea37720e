package sinew.core.swap;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.calibration.Repetition;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.Pipeline;
import sinew.core.control.StepSlot;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.AuxiliarySource;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.signal.Ring;

/** A few steps of a new pipeline with joints that lead nowhere. Its instances are thrown away afterwards. */
final class DryRun {
    private static final int STEPS = 10;
    private static final int SLOWEST_STEP_MILLIS = 100;

    /** A slow trial is cut short, so that it is refused as slow and not as hung. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private DryRun() {}

    /** Returns the pipeline if it passes. */
    static Pipeline run(Pipeline pipeline, Builder.Order order) {
        Stages stages = pipeline.stages();
        FrontEnd frontEnd = pipeline.frontEnd();
        Joints joints = new Joints();
        StepSlot ignored = new StepSlot();
        double[][] frames = signal(order, stages.window() + (STEPS - 1) * stages.step());
        AuxiliarySource beside = auxiliary(order.ring(), stages.window());
        long quickest = Long.MAX_VALUE;
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        for (int step = 0, fed = 0; step < STEPS && (step < 2 || System.nanoTime() - deadline < 0); step++) {
            long began = System.nanoTime();
            for (; fed < stages.window() + step * stages.step(); fed++) frontEnd.push(frames[fed % frames.length]);
            frontEnd.alignAuxiliary(beside, stages.window());
            if (frontEnd.ready() && pipeline.decider().isEmpty()) frontEnd.features();
            pipeline.decide(Conditions.FREE, joints);
            pipeline.commit(fed, Conditions.FREE, joints, ignored);
            quickest = Math.min(quickest, System.nanoTime() - began);
        }
        requireInTime(stages, quickest / 1e6);
        if (quickest > TimeUnit.MILLISECONDS.toNanos(SLOWEST_STEP_MILLIS)) {
            throw new PluginFailure("the new pipeline is too slow: every step of its trial took more than "
                    + SLOWEST_STEP_MILLIS + " ms, which is when the watchdog gives up");
        }
        return pipeline;
    }

    /** What comes from a file, such as a network, can be of any size, and must also keep up with the steps. */
    private static void requireInTime(Stages stages, double millis) {
        String fromFiles = stages.all().stream()
                .flatMap(stage -> stage.spec().file().map(file -> stage + " on " + file).stream())
                .collect(Collectors.joining(" with "));
        double allowed = Math.min(stages.spec().stepMillis(), SLOWEST_STEP_MILLIS);
        if (fromFiles.isEmpty() || millis <= allowed) return;
        throw new BadInputException(fromFiles + " is too slow: the quickest step of its trial took "
                + Numbers.rounded(millis, 3) + " ms, and a step may take " + Numbers.plain(allowed) + " ms");
    }

    /** The latest window of the device's auxiliary streams, with 1 where a value is missing, so that every stage is reached. */
    private static AuxiliarySource auxiliary(Ring ring, int window) {
        double[][] rows = new double[window][ring.columns().size()];
        double[] values = new double[window];
        for (int column = 0; column < ring.columns().size(); column++) {
            Arrays.fill(values, Double.NaN);
            if (ring.head() - ring.tail() >= window) ring.readAuxiliary(column, ring.head() - window, values);
            for (int i = 0; i < window; i++) rows[i][column] = Double.isFinite(values[i]) ? values[i] : 1;
        }
        return new AuxiliaryTable(ring.streams(), rows);
    }

    /** Recent signal; before there is any, the latest calibration; before that, noise. */
    private static double[][] signal(Builder.Order order, int count) {
        Ring ring = order.ring();
        double[][] recent = ring.cleanBefore(ring.head(), count, order.channels());
        if (recent.length >= order.stages().window()) return recent;
        List<Repetition> kept = order.configuration().calibration().repetitions();
        if (!kept.isEmpty()) return kept.get(kept.size() - 1).frames();
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(
                        () -> random.doubles(order.channels().length, -1, 1).toArray())
                .limit(count)
                .toArray(double[][]::new);
    }
}
