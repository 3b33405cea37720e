package sinew.testkit;

import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.function.Supplier;

/** What is asked of everything that runs on the loop. */
final class LoopChecks {
    /** How many different inputs a {@link Stepper} has. */
    static final int INPUTS = 16;

    private static final int STEPS = 2 * INPUTS;
    private static final int STEPS_MEASURED = 200;
    /** Reading the counter allocates a little itself. The smallest object in every step would be 3200 bytes. */
    private static final int BYTES_TOLERATED = 2000;

    /** A new instance of a stage, with its inputs. */
    interface Stepper {
        /** Runs one step on that input without allocating, and lends the result. */
        double[] step(int input);
    }

    /** Hands a check the maker of fresh instances, once for each signal that is to be tried. */
    interface Cases {
        void forEach(Action.On<Supplier<Stepper>> check) throws Exception;
    }

    private LoopChecks() {}

    static void addAll(Suite suite, Cases cases) {
        suite.add("gives the same output for the same input", () -> cases.forEach(LoopChecks::deterministic));
        suite.add("keeps its instances apart", () -> cases.forEach(fresh -> independent(fresh, suite)));
        suite.add("does not allocate on the loop", () -> cases.forEach(fresh -> allocatesNothing(fresh.get(), suite)));
    }

    static double[][] outputs(Stepper stepper, int firstInput) {
        double[][] outputs = new double[STEPS][];
        for (int i = 0; i < STEPS; i++)
            outputs[i] = stepper.step((firstInput + i) % INPUTS).clone();
        return outputs;
    }

    private static void deterministic(Supplier<Stepper> fresh) {
        Verdict.requireEqual(
                outputs(fresh.get(), 0), outputs(fresh.get(), 0), "two instances differ; seed any randomness");
    }

    private static void independent(Supplier<Stepper> fresh, Suite suite) throws Exception {
        String shared = "one instance disturbs another; look for state in a static field, the factory or the model";
        int elsewhere = INPUTS / 2 + 1;
        double[][] alone = outputs(fresh.get(), 0);
        Stepper one = fresh.get();
        Stepper other = fresh.get();
        Stepper interleaved = input -> {
            other.step((input + elsewhere) % INPUTS);
            return one.step(input);
        };
        Verdict.requireEqual(alone, outputs(interleaved, 0), shared);

        // Shared scratch space shows only when two threads use it at once.
        List<Action> threads = new ArrayList<>();
        CyclicBarrier start = new CyclicBarrier(2);
        for (int first : new int[] {0, elsewhere}) {
            double[][] expected = outputs(fresh.get(), first);
            Stepper stepper = fresh.get();
            threads.add(() -> {
                start.await();
                Verdict.requireEqual(expected, outputs(stepper, first), shared);
            });
        }
        together(threads.get(0), threads.get(1), suite);
    }

    static void together(Action one, Action other, Suite suite) throws Exception {
        try (Task task = new Task(one)) {
            other.run();
            task.await(suite.limit());
        }
    }

    /** The first batches load classes, and the compiler later removes some allocations; so one clean batch passes. */
    private static void allocatesNothing(Stepper stepper, Suite suite) throws ReflectiveOperationException {
        Method counter = allocationCounter();
        Object threads = ManagementFactory.getThreadMXBean();
        long deadline = System.nanoTime() + suite.patience().toNanos() / 2;
        for (int batch = 1; ; batch++) {
            long before = (long) counter.invoke(threads);
            if (before < 0) throw Verdict.skipped("this Java does not count allocations");
            for (int i = 0; i < STEPS_MEASURED; i++) stepper.step(i % INPUTS);
            long bytes = (long) counter.invoke(threads) - before;
            if (bytes <= BYTES_TOLERATED) return;
            if (batch > 1 && System.nanoTime() - deadline > 0) {
                throw Verdict.warned("it allocates about " + bytes / STEPS_MEASURED
                        + " bytes a step, so the collector may pause the loop; make buffers once, with the instance");
            }
        }
    }

    private static Method allocationCounter() {
        try {
            return ClassLoader.getPlatformClassLoader()
                    .loadClass("com.sun.management.ThreadMXBean")
                    .getMethod("getCurrentThreadAllocatedBytes");
        } catch (ReflectiveOperationException e) {
            throw Verdict.skipped("this Java does not count allocations");
        }
    }
}
