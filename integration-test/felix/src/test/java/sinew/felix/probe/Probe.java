package sinew.felix.probe;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import sinew.api.Joint;
import sinew.api.Window;
import sinew.api.controller.ControllerFactory;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.StreamFilter;
import sinew.api.learner.Examples;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;

/**
 * A plug-in of every kind in the pipeline, each under the id {@code probe}. Tests pack it into jars of their own. A
 * faulty jar asks the test at each point what to do, and multiplies its result by the answer.
 */
public final class Probe implements BundleActivator {
    public static final String FAULTY_HEADER = "Probe-Faulty";
    public static final String SABOTEUR_PROPERTY = "probe.saboteur";

    private ToDoubleFunction<String> saboteur = point -> 1;

    @Override
    @SuppressWarnings("unchecked") // The service's property is its promise of this type.
    public void start(BundleContext context) throws Exception {
        if (context.getBundle().getHeaders().get(FAULTY_HEADER) != null) {
            saboteur = (ToDoubleFunction<String>) context.getService(
                    context.getServiceReferences(ToDoubleFunction.class.getName(), "(" + SABOTEUR_PROPERTY + "=*)")[0]);
        }
        offer(context, FilterFactory.class, setup -> new PassThrough());
        offer(
                context,
                FeatureFactory.class,
                setup -> new Amplitude(setup.signal().channels()));
        offer(context, LearnerFactory.class, setup -> this::nearestMean);
        offer(
                context,
                ControllerFactory.class,
                (setup, calibration) ->
                        (prediction, window, hand) -> hand.moveTo(Joint.HAND, saboteur.applyAsDouble("control")));
    }

    @Override
    public void stop(BundleContext context) {}

    private static <T> void offer(BundleContext context, Class<T> kind, T factory) {
        context.registerService(kind, factory, FrameworkUtil.asDictionary(Map.of("sinew.id", "probe")));
    }

    private Model nearestMean(Examples examples) {
        double factor = saboteur.applyAsDouble("fit");
        double[][] means = new double[examples.outputs().size()][examples.width()];
        int[] counts = new int[means.length];
        for (int row = 0; row < examples.size(); row++) {
            double[] mean = means[examples.label(row)];
            int count = ++counts[examples.label(row)];
            for (int f = 0; f < mean.length; f++) mean[f] += (factor * examples.features(row)[f] - mean[f]) / count;
        }
        return () -> (features, scores) -> {
            double top = saboteur.applyAsDouble("predict");
            for (int label = 0; label < means.length; label++) {
                double distance = 1;
                for (int f = 0; f < features.length; f++) distance += Math.abs(features[f] - means[label][f]);
                scores[label] = top / distance;
            }
        };
    }

    private final class PassThrough implements StreamFilter {
        @Override
        public double settlingSeconds() {
            return 0;
        }

        @Override
        public void start(double[] frame) {}

        @Override
        public void filter(double[] frame) {
            frame[0] *= saboteur.applyAsDouble("filter");
        }
    }

    private final class Amplitude implements Feature {
        private final int channels;

        Amplitude(int channels) {
            this.channels = channels;
        }

        @Override
        public List<String> names() {
            return Feature.perChannel("probe", channels);
        }

        @Override
        public void extract(Window window, double[] out) {
            double factor = saboteur.applyAsDouble("extract");
            for (int c = 0; c < channels; c++) {
                out[c] =
                        factor * Arrays.stream(window.channel(c)).map(Math::abs).sum() / window.length();
            }
        }
    }
}
