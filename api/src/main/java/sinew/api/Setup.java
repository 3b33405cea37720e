package sinew.api;

import java.util.function.Consumer;

/** All that a factory is told when it makes a stage of the pipeline. Immutable. */
public final class Setup {
    private final Settings settings;
    private final Signal signal;
    private final int window;
    private final int step;
    private final double mains;
    private final int threads;
    private final Consumer<String> warnings;

    private Setup(
            Settings settings,
            Signal signal,
            int window,
            int step,
            double mains,
            int threads,
            Consumer<String> warnings) {
        this.settings = settings;
        this.signal = signal;
        this.window = window;
        this.step = step;
        this.mains = mains;
        this.threads = threads;
        this.warnings = warnings;
    }

    /** No settings, windows of 200 ms every 50 ms, 50 Hz mains, and every core. Warnings are dropped. */
    public static Setup of(Signal signal) {
        int window = Math.max(1, signal.frames(0.2));
        int step = Math.max(1, signal.frames(0.05));
        return new Setup(
                Settings.NONE, signal, window, step, 50, Runtime.getRuntime().availableProcessors(), warning -> {});
    }

    public Setup withSettings(Settings settings) {
        return new Setup(settings, signal, window, step, mains, threads, warnings);
    }

    /** Both lengths are in frames. */
    public Setup withWindow(int window, int step) {
        return new Setup(settings, signal, window, step, mains, threads, warnings);
    }

    public Setup withMains(double mains) {
        return new Setup(settings, signal, window, step, mains, threads, warnings);
    }

    public Setup withThreads(int threads) {
        return new Setup(settings, signal, window, step, mains, threads, warnings);
    }

    public Setup withWarnings(Consumer<String> warnings) {
        return new Setup(settings, signal, window, step, mains, threads, warnings);
    }

    public Settings settings() {
        return settings;
    }

    public Signal signal() {
        return signal;
    }

    /** The frames in every window. */
    public int window() {
        return window;
    }

    /** The frames from one decision to the next. */
    public int step() {
        return step;
    }

    /** The time from one decision to the next. */
    public double stepSeconds() {
        return step / signal.rate();
    }

    /** The frequency of the local mains, in Hz. */
    public double mains() {
        return mains;
    }

    /** How many threads a fit may keep busy, at least 1. A live session keeps a core for its loop. No result may depend on it. */
    public int threads() {
        return threads;
    }

    /** Tells the user of something that was adjusted. Sinew shows each text once. */
    public void warn(String message) {
        warnings.accept(message);
    }
}
