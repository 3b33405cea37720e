package sinew.core.control;

import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Predictor;
import sinew.core.plugin.PluginFailure;

/**
 * Lets a model follow the wearer. While one batch of windows is learnt elsewhere, the next is collected, and the result
 * takes force when that is full. So it is due at a sample, whether the executor is a thread or the caller itself.
 */
public final class Adaptation {
    /** A model with everything that the loop asks of it worked out in advance. */
    public record Generation(AdaptiveModel model, Predictor predictor, double drift, Optional<String> doubt) {
        static Generation of(AdaptiveModel model) {
            return new Generation(model, model.predictor(), model.drift(), model.doubt());
        }
    }

    private final String learner;
    private final Executor executor;
    private final Runnable job = this::learn;
    private double[][] collecting;
    private double[][] learning;
    private int collected;
    private volatile Generation inForce;
    private volatile Generation newest;
    private volatile boolean newestIsSuspect;
    private volatile boolean busy;
    private volatile @Nullable String failure;

    Adaptation(String learner, AdaptiveModel model, int width, Executor executor) {
        this.learner = learner;
        this.executor = executor;
        collecting = new double[Math.max(1, model.batchSize())][width];
        learning = new double[collecting.length][width];
        inForce = Generation.of(model);
        newest = inForce;
    }

    public Generation inForce() {
        return inForce;
    }

    /** The model with every finished batch in it, in force or not yet. */
    public AdaptiveModel newest() {
        return (newestIsSuspect ? inForce : newest).model();
    }

    /** True if the next window completes a batch while the last is still being learnt. */
    public boolean overdue() {
        return busy && collected == collecting.length - 1;
    }

    /** Takes one window. If it completes a batch and the last result is {@code late}, this batch is dropped. */
    void observe(double[] scaled, boolean late) {
        String failed = failure;
        if (failed != null) throw new PluginFailure(failed);
        System.arraycopy(scaled, 0, collecting[collected], 0, scaled.length);
        if (++collected < collecting.length) return;
        collected = 0;
        if (late) return;
        if (newestIsSuspect) newest = inForce;
        newestIsSuspect = false;
        inForce = newest;
        double[][] full = collecting;
        collecting = learning;
        learning = full;
        busy = true;
        executor.execute(job);
    }

    /** Drops the batch that is being collected, and the one before it, which is not yet in force. */
    void forgetRecentWindows() {
        collected = 0;
        newestIsSuspect = true;
    }

    private void learn() {
        try {
            newest = Generation.of(newest.model().adapt(learning));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            failure = PluginFailure.describe(PluginFailure.blame(learner, e));
        } finally {
            busy = false;
        }
    }
}
