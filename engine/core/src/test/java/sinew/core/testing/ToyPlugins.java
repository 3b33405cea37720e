package sinew.core.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sinew.api.LimbMotion;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;
import sinew.api.controller.GripGuard;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.WindowFilter;
import sinew.api.learner.Examples;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Description;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.session.Notices;
import sinew.core.session.Services;
import sinew.core.thread.Scheduler;

/** The least plug-ins that make a session, each in a bundle of its own, with no framework. */
public final class ToyPlugins implements Bundles {
    /** The window is 100 ms, and the controller moves one range a second. */
    public static final PipelineSpec PIPELINE = PipelineSpec.of(Map.of(
            "filter", "pass", "window", "100", "features", "size", "learner", "nearest", "controller", "direct"));

    public final Catalog catalog = new Catalog();
    private final Map<String, Runnable> starters = new HashMap<>();
    private final Map<String, Plugin> started = new HashMap<>();

    public ToyPlugins() {
        add(Kind.FILTER, "pass", (FilterFactory) setup -> (WindowFilter) channels -> {});
        add(Kind.FEATURES, "size", (FeatureFactory) setup -> size(setup.signal().channels()));
        add(Kind.LEARNER, "nearest", (LearnerFactory) setup -> ToyPlugins::nearestMean);
        add(Kind.LEARNER, "other", (LearnerFactory) setup -> ToyPlugins::nearestMean);
        add(Kind.CONTROLLER, "direct", (ControllerFactory) ToyPlugins::direct);
    }

    public void add(Kind kind, String id, Object factory) {
        BundleRef bundle = new BundleRef(starters.size(), "toy." + id, "1.0.0");
        starters.put(id, () -> {
            Plugin plugin = new Plugin(kind, id, bundle, new Plugin.Provider(() -> factory, () -> Description.NONE));
            started.put(id, plugin);
            catalog.add(plugin);
        });
        start(id);
    }

    /** Starts the bundle of that plug-in, unless it runs. */
    public void start(String id) {
        if (!started.containsKey(id)) starters.get(id).run();
    }

    public void stop(String id) {
        if (started.containsKey(id)) catalog.withdraw(started.remove(id));
    }

    public Services services(Scheduler scheduler) {
        return new Services(
                catalog, this, new JarStore(Path.of("unused")), scheduler, Services.USUAL_FIT_LIMIT, 1, new Notices());
    }

    public Stages stages(PipelineSpec spec) {
        return Stages.bind(spec, ToyAmplifier.SIGNAL, catalog::find, warning -> {});
    }

    private static Feature size(int channels) {
        return new Feature() {
            @Override
            public List<String> names() {
                return IntStream.range(0, channels).mapToObj(Integer::toString).toList();
            }

            @Override
            public void extract(Window window, double[] out) {
                Arrays.fill(out, 0);
                for (int c = 0; c < channels; c++) {
                    for (double sample : window.channel(c)) out[c] += sample * sample / window.length();
                    out[c] = Math.sqrt(out[c]);
                }
            }
        };
    }

    public static Model nearestMean(Examples examples) {
        double[][] means = new double[examples.outputs().size()][examples.width()];
        int[] counts = new int[means.length];
        for (int row = 0; row < examples.size(); row++) {
            double[] mean = means[examples.label(row)];
            int count = ++counts[examples.label(row)];
            for (int f = 0; f < mean.length; f++) mean[f] += (examples.features(row)[f] - mean[f]) / count;
        }
        return () -> (features, scores) -> {
            for (int label = 0; label < means.length; label++) {
                double distance = 1;
                for (int f = 0; f < features.length; f++) distance += Math.pow(features[f] - means[label][f], 2);
                scores[label] = 1 / distance;
            }
        };
    }

    private static Controller direct(Setup setup, Calibration calibration) {
        LimbMotion[] motions = IntStream.range(0, calibration.labels().size())
                .mapToObj(calibration::limbMotion)
                .toArray(LimbMotion[]::new);
        GripGuard grips = new GripGuard();
        double step = setup.stepSeconds();
        return (prediction, window, prosthesis) -> grips.move(prosthesis, motions[prediction.label()], step);
    }

    @Override
    public List<BundleRef> plugins() {
        return List.of();
    }

    @Override
    public boolean isPlatform(String symbolicName) {
        return false;
    }

    @Override
    public List<BundleRef> install(List<Path> jars) {
        throw new UnsupportedOperationException("there are no jars");
    }

    @Override
    public void start(BundleRef bundle) {}

    @Override
    public void remove(BundleRef bundle) {}

    @Override
    public Optional<Path> contents(BundleRef bundle) {
        return Optional.empty();
    }

    @Override
    public Optional<JarRef> identify(BundleRef bundle) {
        return Optional.empty();
    }
}
