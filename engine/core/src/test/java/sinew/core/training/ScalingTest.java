package sinew.core.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.StreamFilter;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Scaling;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Description;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;

class ScalingTest {
    private static final Offset<Double> CLOSE = within(1e-12);
    private static final List<double[]> ROWS =
            List.of(new double[] {2, 0.1}, new double[] {4, 0.1}, new double[] {9, 0.1});

    @Test
    void eachScalingFollowsItsDefinitionAndIgnoresAConstantFeature() {
        double[] row = {16, 7};
        assertThat(Scaler.fit(Scaling.NONE, ROWS).scaled(row)).containsExactly(16, 7);
        assertThat(Scaler.fit(Scaling.MINMAX, ROWS).scaled(row)).containsExactly(new double[] {2, 0}, CLOSE);
        assertThat(Scaler.fit(Scaling.STANDARD, ROWS).scaled(row))
                .containsExactly(new double[] {11 / Math.sqrt(26 / 3.0), 0}, CLOSE);
    }

    @Test
    void minMaxIsFittedAfreshForASessionThatHasEveryLabel() throws InterruptedException {
        Fit fit = fit(List.of(level("a", 100), level("b", 300)));
        assertThat(fit.scaler().scaled(new double[] {150})).containsExactly(new double[] {0.25}, CLOSE);
    }

    @Test
    void minMaxStaysAsItWasUntilASessionHasEveryLabel() throws InterruptedException {
        Fit fit = fit(List.of(level("b", 100), level("b", 300)));
        assertThat(fit.scaler().scaled(new double[] {15})).containsExactly(new double[] {0.5}, CLOSE);
    }

    /** A fit on a first session that runs from 10 to 20, and then on this one. Its one feature is the last sample. */
    private static Fit fit(List<Repetition> later) throws InterruptedException {
        PipelineSpec spec = PipelineSpec.of(
                Map.of("filter", "any", "features", "any", "learner", "any", "controller", "any", "scale", "minmax"));
        Stages stages = Stages.bind(spec, Signal.of(1, 100), ScalingTest::plugin, warning -> {});
        try (Trainer trainer = new Trainer(stages)) {
            return trainer.follow(List.of(List.of(level("a", 10), level("b", 20)), later), Optional.empty());
        }
    }

    private static Repetition level(String label, double level) {
        double[][] frames =
                Stream.generate(() -> new double[] {level}).limit(50).toArray(double[][]::new);
        frames[0][0] = -level;
        return Repetition.labelled(label, frames, 0, 0, label + level);
    }

    private static Plugin plugin(Kind kind, String id) {
        Object service = switch (kind) {
            case FILTER -> (FilterFactory) setup -> new Unfiltered();
            case FEATURES -> (FeatureFactory) setup -> new LastSample();
            default -> (LearnerFactory) setup -> examples -> () -> (features, scores) -> {};
        };
        return new Plugin(
                kind,
                id,
                new BundleRef(1, "test", "1.0.0"),
                new Plugin.Provider(() -> service, () -> Description.NONE));
    }

    private static final class Unfiltered implements StreamFilter {
        @Override
        public double settlingSeconds() {
            return 0;
        }

        @Override
        public void start(double[] frame) {}

        @Override
        public void filter(double[] frame) {}
    }

    private static final class LastSample implements Feature {
        @Override
        public List<String> names() {
            return List.of("last");
        }

        @Override
        public void extract(Window window, double[] out) {
            out[0] = window.frame(window.length() - 1)[0];
        }
    }
}
