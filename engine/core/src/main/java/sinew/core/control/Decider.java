package sinew.core.control;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sinew.api.Motion;
import sinew.api.controller.Prediction;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Predictor;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Finite;
import sinew.core.training.Fit;
import sinew.core.training.Gate;

/** Features in, a prediction out: the gate, the scaling and the model of one run. For one thread; it does not allocate. */
public final class Decider implements Prediction {
    private final Fit fit;
    private final String learner;
    private final @Nullable Predicate<double[]> active;
    private final int restLabel;
    private final Predictor predictor;
    private final @Nullable Adaptation adaptation;
    private final OptionalDouble frozenDrift;
    private final double[] scaled;
    private final double[] scores;
    private final Optional<String> lacking;
    private int label = NONE;
    private boolean interrupted;
    private double confidence;
    private double noneOfThese;

    /** A decider whose model stays as it is. */
    public static Decider frozen(Stages stages, Fit fit) {
        return new Decider(stages, fit, null);
    }

    /** A decider whose model adapts if it can. With {@code Runnable::run} as the executor, it is never late. */
    public static Decider adapting(Stages stages, Fit fit, Executor executor) {
        return new Decider(stages, fit, executor);
    }

    private Decider(Stages stages, Fit fit, @Nullable Executor executor) {
        this.fit = fit;
        learner = stages.learner().toString();
        active = fit.gate()
                .map(gate -> stages.newDetector().orElseThrow().gate(gate.data()))
                .orElse(null);
        restLabel = fit.labels().indexOf(fit.gate().map(Gate::restLabel).orElse(Motion.REST));
        scaled = new double[fit.scaler().width()];
        scores = new double[fit.labels().size()];
        lacking = Optional.of(learner + " is pretrained, and cannot be refitted without a faulty electrode")
                .filter(any -> fit.pretrained() && !stages.silenced().isEmpty());
        try {
            predictor = fit.model().predictor();
            frozenDrift = fit.model() instanceof AdaptiveModel adaptive
                    ? OptionalDouble.of(adaptive.drift())
                    : OptionalDouble.empty();
            adaptation = executor != null && fit.model() instanceof AdaptiveModel model
                    ? new Adaptation(learner, model, scaled.length, executor)
                    : null;
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(learner, e);
        }
    }

    /** Decides one window, and learns from it if the model adapts. */
    public void decide(double[] features, double[] measures) {
        decide(features, measures, overdue());
    }

    /** Likewise, but told whether adaptation is late, as a recording says that it was. */
    public void decide(double[] features, double[] measures, boolean late) {
        decideWithoutLearning(features, measures);
        if (adaptation != null) adaptation.observe(scaled, late);
    }

    /** Says that the next window is not one step after the last. */
    public void interrupt() {
        interrupted = true;
    }

    /** The windows just before interference was noticed may have held its beginning. */
    void forgetRecentWindows() {
        if (adaptation != null) adaptation.forgetRecentWindows();
    }

    void decideWithoutLearning(double[] features, double[] measures) {
        // A pretrained model's features are not scaled, and may be a whole window.
        boolean asTheyAre = fit.pretrained() && adaptation == null;
        if (!asTheyAre) fit.scaler().scale(features, scaled);
        Arrays.fill(scores, 0);
        noneOfThese = 0;
        if (active != null && !active.test(measures)) {
            interrupted = true;
            label = restLabel;
            confidence = 1;
            if (restLabel != NONE) scores[restLabel] = 1;
        } else {
            predict(asTheyAre ? features : scaled);
        }
    }

    private void predict(double[] row) {
        try {
            Predictor inForce =
                    adaptation == null ? predictor : adaptation.inForce().predictor();
            if (interrupted) inForce.reset();
            interrupted = false;
            inForce.predict(row, scores);
            noneOfThese = Math.max(0, Math.min(1, inForce.noneOfThese()));
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(learner, e);
        }
        Finite.require(scores, learner);
        if (Double.isNaN(noneOfThese)) throw Finite.failure(learner);
        int best = Prediction.winnerOf(scores);
        label = fit.continuous() && scores[best] <= 0 ? NONE : best;
        confidence = Prediction.confidenceOf(scores);
    }

    /** True if the next window needs a result of adaptation that has not arrived. */
    public boolean overdue() {
        return adaptation != null && adaptation.overdue();
    }

    /** Why the model does not trust itself, if it does not. */
    public Optional<String> doubt() {
        return adaptation == null || lacking.isPresent()
                ? lacking
                : adaptation.inForce().doubt();
    }

    /** How far the model has moved by itself, if it is one that can. Safe on any thread. */
    public OptionalDouble drift() {
        return adaptation == null
                ? frozenDrift
                : OptionalDouble.of(adaptation.inForce().drift());
    }

    /** The fit with all that adaptation has learnt so far. Safe on any thread. */
    public Fit fit() {
        return adaptation == null ? fit : fit.withModel(adaptation.newest());
    }

    public List<String> labels() {
        return fit.labels();
    }

    public String labelText() {
        return label == NONE ? Motion.REST : fit.labels().get(label);
    }

    @Override
    public int label() {
        return label;
    }

    @Override
    public double confidence() {
        return confidence;
    }

    @Override
    public double noneOfThese() {
        return noneOfThese;
    }

    @Override
    public double score(int index) {
        return scores[index];
    }
}
