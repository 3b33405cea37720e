package sinew.learner.svm;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import sinew.learner.common.Training;

/** Makes the libraries' solvers interruptible. Neither looks at its thread, but both report progress often. */
final class Solvers {
    private Solvers() {}

    /** Stands in for printing a line of progress. */
    static void onProgress() {
        if (Thread.currentThread().isInterrupted()) throw new CancellationException();
    }

    static <T> T run(Supplier<T> solver) throws InterruptedException {
        try {
            return solver.get();
        } catch (CancellationException e) {
            Training.stopIfInterrupted();
            throw e;
        }
    }
}
