package sinew.learner.adaptive;

import sinew.api.Setup;

/**
 * How windows follow each other.
 *
 * @param window its length in seconds
 * @param step the seconds from one to the next
 */
record WindowTiming(double window, double step) {
    private static final double BATCH_SECONDS = 0.25;
    private static final double FINEST_STEP_SECONDS = 0.05;

    static WindowTiming of(Setup setup) {
        return new WindowTiming(setup.window() / setup.signal().rate(), setup.stepSeconds());
    }

    /** Learning looks at every so many windows: closer ones are nearly the same. */
    int stride() {
        return (int) Math.max(1, Math.round(FINEST_STEP_SECONDS / step));
    }

    int batchSize() {
        return stride() * rows(BATCH_SECONDS);
    }

    /** How many of the windows that learning looks at come in that time: at least one. */
    int rows(double seconds) {
        return (int) Math.max(1, Math.round(seconds / (step * stride())));
    }

    /** How many of those windows share a sample. */
    int overlap() {
        return rows(window);
    }
}
