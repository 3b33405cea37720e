package sinew.core.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.api.learner.Pretrained;
import sinew.api.output.State;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Change;
import sinew.core.configuration.Changes;
import sinew.core.plugin.Kind;
import sinew.core.testing.ToyAmplifier;
import sinew.core.testing.ToyPlugins;
import sinew.core.testing.ToySession;
import sinew.core.training.Rows;

class PretrainedTest {
    private final ToySession toy = new ToySession();

    /** For each window that was scored, how many had been since the last reset. */
    private final List<Integer> ages = new ArrayList<>();

    /** Decides {@code squeeze} when the first channel is loud. */
    private final class Loudness implements Predictor {
        private int age;

        @Override
        public void predict(double[] samples, double[] scores) {
            int length = samples.length / ToyAmplifier.SIGNAL.channels();
            scores[Arrays.stream(samples, 0, length).allMatch(sample -> Math.abs(sample) > 30) ? 1 : 0] = 1;
            ages.add(age++);
        }

        @Override
        public void reset() {
            age = 0;
        }
    }

    private final class Ready implements LearnerFactory, Learner {
        @Override
        public Learner create(Setup setup) {
            return this;
        }

        @Override
        public boolean readsWindow(Settings settings) {
            return true;
        }

        @Override
        public Optional<Pretrained> pretrained() {
            return Optional.of(new Pretrained(List.of("rest", "squeeze"), Loudness::new));
        }

        @Override
        public Model fit(Examples examples) {
            throw new AssertionError("it is never fitted");
        }
    }

    private void useWithoutCalibration() throws InterruptedException {
        toy.session.apply(Change.of("forget", present -> present.withCalibration(CalibrationSet.EMPTY)));
        assertThat(toy.status().state()).isEqualTo(State.UNCALIBRATED);
        toy.plugins.add(Kind.LEARNER, "ready", new Ready());
        toy.use("learner", "ready");
        ages.clear();
    }

    @Test
    void itIsInControlWithNoCalibrationAndItsLabelsCanBeMapped() throws InterruptedException {
        useWithoutCalibration();
        assertThat(toy.status().state()).isEqualTo(State.ACTIVE);
        assertThat(toy.status().labels()).containsExactly("rest", "squeeze");
        assertThatThrownBy(() -> toy.session.apply(Changes.map("wave", "close", toy.session.labels())))
                .hasMessageContaining("rest, squeeze");

        toy.session.apply(Changes.map("squeeze", "close", toy.session.labels()));
        toy.perform("rest", 0.5);
        assertThat(toy.hand()).isZero();
        toy.perform(ToyAmplifier.GESTURES.get(0), 0.6);
        assertThat(toy.hand()).isBetween(0.4, 0.6);
    }

    @Test
    void itsStateLastsUntilAGapOrAHold() throws InterruptedException {
        useWithoutCalibration();
        toy.perform("rest", 0.5);
        assertThat(ages).startsWith(0, 1, 2, 3, 4, 5, 6, 7, 8);

        toy.setLink(frame -> Arrays.stream(frame).map(sample -> Double.NaN).toArray());
        toy.perform("rest", 0.01);
        toy.setLink(frame -> frame);
        ages.clear();
        toy.perform("rest", 0.5);
        assertThat(ages).startsWith(0, 1, 2);

        toy.session.setHeld(true);
        toy.perform("rest", 0.2);
        toy.session.setHeld(false);
        ages.clear();
        toy.perform("rest", 0.2);
        assertThat(ages).startsWith(0, 1, 2);
    }

    @Test
    void itHoldsWhileAnElectrodeIsFaulty() throws InterruptedException {
        useWithoutCalibration();
        toy.setLink(frame -> {
            frame[1] = 0;
            return frame;
        });
        toy.perform("rest", 3);
        assertThat(toy.status().state()).isEqualTo(State.HOLD);
        assertThat(toy.status().reason()).contains("pretrained", "faulty electrode");

        toy.setLink(frame -> frame);
        toy.perform("rest", 10);
        assertThat(toy.status().state()).isEqualTo(State.ACTIVE);
    }

    @Test
    void aFeatureThatRemembersSeesTheWindowsThatThinningLeavesOutAndStartsOverWithEachRepetition() {
        toy.plugins.add(Kind.FEATURES, "count", (FeatureFactory) setup -> new Feature() {
            private int seen;

            @Override
            public List<String> names() {
                return List.of("seen");
            }

            @Override
            public void extract(Window window, double[] out) {
                out[0] = seen++;
            }

            @Override
            public boolean remembers() {
                return true;
            }

            @Override
            public void reset() {
                seen = 0;
            }
        });
        var frontEnd = toy.plugins
                .stages(ToyPlugins.PIPELINE.with(Map.of("features", "count")))
                .newFrontEnd();

        for (Repetition repetition : ToyAmplifier.calibration().repetitions()) {
            assertThat(Rows.of(repetition, frontEnd, 3).rows())
                    .extracting(row -> row.features()[0])
                    .startsWith(0.0, 3.0, 6.0);
        }
    }
}
