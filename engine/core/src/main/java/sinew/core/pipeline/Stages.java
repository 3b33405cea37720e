package sinew.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.activity.ActivityDetector;
import sinew.api.activity.ActivityFactory;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.PluginFinder;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;

/**
 * A pipeline bound to plug-ins and to a signal. It holds no state, and makes the instances that do.
 *
 * @param setup what every factory is told, but for its own settings
 * @param silenced channels, counted from 0, that read as zero in calibration and in use
 */
public record Stages(
        PipelineSpec spec,
        Setup setup,
        Set<Integer> silenced,
        List<Stage> filters,
        Optional<Stage> activity,
        List<Stage> features,
        Stage learner,
        Stage controller) {

    /** Finds every plug-in, checks its settings, and pins the files that they name. */
    public static Stages bind(PipelineSpec spec, Signal signal, PluginFinder finder, Consumer<String> warnings) {
        int window = frames("window", spec.windowMillis(), signal);
        int step = frames("step", spec.stepMillis(), signal);
        PipelineSpec pinned = spec.pinned();
        spec.files().byPath().forEach((path, file) -> {
            if (file.differsFrom(path)) {
                warnings.accept(path + " has changed since it was chosen, and the copy that was kept then is used;"
                        + " choose the stage again to take the new file");
            }
        });
        BiFunction<Kind, Spec, Stage> stage =
                (kind, one) -> Stage.of(finder, kind, one).pinnedTo(pinned.files());
        return new Stages(
                pinned,
                Setup.of(signal)
                        .withWindow(window, step)
                        .withMains(spec.mains())
                        .withWarnings(warnings),
                Set.of(),
                spec.filters().stream()
                        .map(one -> stage.apply(Kind.FILTER, one))
                        .toList(),
                spec.activity().map(one -> stage.apply(Kind.ACTIVITY, one)),
                spec.features().stream()
                        .map(one -> stage.apply(Kind.FEATURES, one))
                        .toList(),
                stage.apply(Kind.LEARNER, spec.learner()),
                stage.apply(Kind.CONTROLLER, spec.controller()));
    }

    private static int frames(String name, double millis, Signal signal) {
        int frames = signal.frames(millis / 1000);
        if (frames >= 1) return frames;
        throw new BadInputException("a " + name + " of " + Numbers.plain(millis) + " ms is less than one sample of "
                + signal + "; it is given in milliseconds");
    }

    public Stages silencing(Set<Integer> channels) {
        return new Stages(spec, setup, Set.copyOf(channels), filters, activity, features, learner, controller);
    }

    /** The same stages for a live session, in which training leaves a core to the loop. */
    public Stages sparingOneCore() {
        Setup spared = setup.withThreads(Math.max(1, setup.threads() - 1));
        return new Stages(spec, spared, silenced, filters, activity, features, learner, controller);
    }

    public Signal signal() {
        return setup.signal();
    }

    /** In frames. */
    public int window() {
        return setup.window();
    }

    /** In frames. */
    public int step() {
        return setup.step();
    }

    /** The first decision after that count of frames. */
    public long decisionAfter(long sample) {
        return schedule().decisionAfter(sample);
    }

    public Schedule schedule() {
        return new Schedule(window(), step());
    }

    /** For messages. */
    public String featureIds() {
        return features.stream().map(stage -> stage.plugin().id()).collect(Collectors.joining("+"));
    }

    /** True if the learner is given the window's samples, and the features are passed over. */
    public boolean learnerReadsWindow() {
        try {
            return learner.plugin().service(LearnerFactory.class).readsWindow(learner.settings());
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(learner.toString(), e);
        }
    }

    /** In the order that a sample meets them. */
    public List<Stage> all() {
        List<Stage> all = learning();
        all.add(controller);
        return all;
    }

    public List<Plugin> plugins() {
        return all().stream().map(Stage::plugin).distinct().toList();
    }

    public List<BundleRef> bundles() {
        return plugins().stream().map(Plugin::bundle).distinct().toList();
    }

    /** True if a model fitted for the other stages is as good for these. */
    public boolean learnsLike(Stages other) {
        return spec.learnsLike(other.spec)
                && signal().equals(other.signal())
                && silenced.equals(other.silenced)
                && learning().equals(other.learning());
    }

    private List<Stage> learning() {
        List<Stage> all = new ArrayList<>(filters);
        activity.ifPresent(all::add);
        all.addAll(features);
        all.add(learner);
        return all;
    }

    /** The pipeline with every plug-in's defaults written out. */
    public PipelineSpec explicitSpec() {
        return new PipelineSpec(
                spec.mains(),
                filters.stream().map(Stage::explicitSpec).toList(),
                spec.windowMillis(),
                spec.stepMillis(),
                activity.map(Stage::explicitSpec),
                features.stream().map(Stage::explicitSpec).toList(),
                spec.thin(),
                spec.scale(),
                learner.explicitSpec(),
                controller.explicitSpec(),
                spec.prosthesis(),
                spec.files());
    }

    public FrontEnd newFrontEnd() {
        return new FrontEnd(this);
    }

    public Optional<ActivityDetector> newDetector() {
        return activity.map(stage ->
                stage.make(ActivityFactory.class, (factory, settings) -> factory.create(setup.withSettings(settings))));
    }

    public Learner newLearner() {
        return learner.make(LearnerFactory.class, (factory, settings) -> factory.create(setup.withSettings(settings)));
    }

    public Controller newController(Calibration calibration) {
        return controller.make(
                ControllerFactory.class,
                (factory, settings) -> factory.create(setup.withSettings(settings), calibration));
    }
}
