package sinew.core.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Plugin;
import sinew.core.training.Fit;
import sinew.core.training.SavedFit;
import sinew.core.training.Trainer;

/**
 * What a model file holds: what the model needs, where it came from, and its raw calibration.
 *
 * @param pipeline with every default written out, the seed among them
 * @param fit absent if the learner does not save its models, which are then fitted again
 * @param channelNames as the files that it learnt from name them; none if they do not, or it learnt from a device
 */
public record SavedModel(
        Signal signal,
        PipelineSpec pipeline,
        List<Origin> plugins,
        CalibrationSet calibration,
        Adjustments adjustments,
        Optional<SavedFit> fit,
        List<String> channelNames) {

    /** Rates this close, as a share, are one rate that was rounded differently. */
    private static final double RATE_TOLERANCE = 1e-3;

    /** A plug-in that took part. */
    public record Origin(String kind, String id, String bundle, String version) {
        static Origin of(Plugin plugin) {
            return new Origin(
                    plugin.kind().toString(),
                    plugin.id(),
                    plugin.bundle().symbolicName(),
                    plugin.bundle().version());
        }
    }

    public SavedModel(
            Signal signal,
            PipelineSpec pipeline,
            List<Origin> plugins,
            CalibrationSet calibration,
            Adjustments adjustments,
            Optional<SavedFit> fit) {
        this(signal, pipeline, plugins, calibration, adjustments, fit, List.of());
    }

    public SavedModel withChannelNames(List<String> names) {
        List<String> kept = names.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(names);
        return new SavedModel(signal, pipeline, plugins, calibration, adjustments, fit, kept);
    }

    public static SavedModel of(
            Stages stages, CalibrationSet calibration, Adjustments adjustments, Optional<SavedFit> fit) {
        List<Origin> plugins = stages.plugins().stream().map(Origin::of).toList();
        return new SavedModel(stages.signal(), stages.explicitSpec(), plugins, calibration, adjustments, fit);
    }

    /** True if a model or calibration of one signal serves the other. */
    public static boolean compatible(Signal one, Signal other) {
        return one.channels() == other.channels() && Math.abs(one.rate() / other.rate() - 1) < RATE_TOLERANCE;
    }

    /** Refuses other channels or another rate, and warns of another unit. */
    public void requireSignal(Signal actual, String source, Consumer<String> warnings) {
        if (!compatible(signal, actual)) {
            throw new BadInputException("the model needs " + signal + ", but " + source + " has " + actual);
        }
        if (!signal.unit().isEmpty()
                && !actual.unit().isEmpty()
                && !signal.unit().equals(actual.unit())) {
            warnings.accept("the model was fitted on " + signal.unit() + ", but " + source + " is in " + actual.unit());
        }
    }

    /** The saved fit if these stages learn as the saved ones did; otherwise one must be made from the calibration. */
    public Optional<SavedFit> fitFor(PipelineSpec wanted) {
        return fit.filter(saved -> pipeline.learnsLike(wanted));
    }

    /** Loads the fit, or makes it from the calibration if the trainer's pipeline is another. */
    public Fit restore(Trainer trainer) throws InterruptedException {
        Optional<SavedFit> saved = fitFor(trainer.stages().spec())
                .filter(any -> trainer.stages().silenced().isEmpty());
        return saved.isPresent()
                ? trainer.load(saved.get(), calibration.sessions())
                : trainer.follow(calibration.sessions(), Optional.empty());
    }
}
