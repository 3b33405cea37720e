package sinew.testkit;

import static sinew.testkit.Outcome.Status.WARNED;
import static sinew.testkit.Outcomes.expect;
import static sinew.testkit.Outcomes.fails;
import static sinew.testkit.Outcomes.impatient;
import static sinew.testkit.Outcomes.keeps;
import static sinew.testkit.Outcomes.quick;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import sinew.api.PlainData;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;

class LearnersTest {
    private enum Flaw {
        NONE,
        GUESSES,
        CHANGES_EXAMPLES,
        UNSEEDED,
        DIVIDES_BY_DISTANCE,
        LOADS_WRONGLY,
        LOADS_ANY_VERSION,
        UPDATES_IN_PLACE,
        IGNORES_NEW_CLASS,
        ADAPTS_IN_PLACE,
        CLAIMS_REGRESSION,
        FAVOURS_EMPTY_CLASSES,
        CHANGES_TARGETS_IN_UPDATE,
        DEAF
    }

    private final AtomicInteger fits = new AtomicInteger();
    private final Semaphore testOver = new Semaphore(0);

    /** The class whose mean is nearest wins. */
    private record Nearest(double[][] centres, Flaw flaw) implements AdaptiveModel {
        @Override
        public Predictor predictor() {
            return (features, scores) -> {
                for (int k = 0; k < scores.length; k++) {
                    double distance = 0;
                    for (int i = 0; i < features.length; i++) distance += Math.abs(features[i] - centres[k][i]);
                    scores[k] = flaw == Flaw.GUESSES ? 1 : 1 / (distance + (flaw == Flaw.DIVIDES_BY_DISTANCE ? 0 : 1));
                }
            };
        }

        @Override
        public Optional<PlainData> save() {
            return Optional.of(PlainData.ofVersion(1).with("centres", centres));
        }

        @Override
        public int batchSize() {
            return 10;
        }

        @Override
        public AdaptiveModel adapt(double[][] rows) {
            double[][] moved = flaw == Flaw.ADAPTS_IN_PLACE ? centres : centres.clone();
            moved[0] = rows[0].clone();
            return new Nearest(moved, flaw);
        }

        @Override
        public AdaptiveModel newSession() {
            return this;
        }

        @Override
        public double drift() {
            return 0;
        }
    }

    private LearnerFactory learner(Flaw flaw) {
        return setup -> new Learner() {
            @Override
            public Model fit(Examples examples) {
                if (flaw == Flaw.DEAF) testOver.acquireUninterruptibly();
                if (flaw == Flaw.CHANGES_EXAMPLES) examples.features(0)[0]++;
                double[][] centres = new double[examples.outputs().size()][examples.width()];
                for (double[] centre : centres) Arrays.fill(centre, flaw == Flaw.FAVOURS_EMPTY_CLASSES ? 0 : 1e3);
                learn(examples, centres);
                if (flaw == Flaw.UNSEEDED) centres[0][0] += 1e-6 * fits.incrementAndGet();
                return new Nearest(centres, flaw);
            }

            private void learn(Examples examples, double[][] centres) {
                int[] counts = new int[centres.length];
                for (int row = 0; row < examples.size() && !examples.continuous(); row++) {
                    int label = examples.label(row);
                    double[] features = examples.features(row);
                    int count = ++counts[label];
                    if (count == 1) centres[label] = new double[features.length];
                    for (int i = 0; i < features.length; i++)
                        centres[label][i] += (features[i] - centres[label][i]) / count;
                }
            }

            @Override
            public Optional<Model> update(Model model, Examples examples) {
                double[][] old = ((Nearest) model).centres();
                double[][] centres = Arrays.copyOf(old, examples.outputs().size());
                learn(examples, centres);
                if (flaw == Flaw.CHANGES_TARGETS_IN_UPDATE) examples.target(0)[0]++;
                if (flaw == Flaw.UPDATES_IN_PLACE) old[0] = centres[0];
                if (flaw == Flaw.IGNORES_NEW_CLASS) Arrays.fill(centres, old.length, centres.length, centres[0]);
                return Optional.of(new Nearest(centres, flaw));
            }

            @Override
            public Model load(PlainData data) {
                if (flaw != Flaw.LOADS_ANY_VERSION) data.requireVersionAtMost(1);
                return new Nearest(data.table("centres"), flaw == Flaw.LOADS_WRONGLY ? Flaw.GUESSES : flaw);
            }

            @Override
            public boolean regresses() {
                return flaw == Flaw.CLAIMS_REGRESSION;
            }
        };
    }

    @Test
    void aSoundLearnerKeepsTheContract() throws InterruptedException {
        keeps(Contract.of(learner(Flaw.NONE)));
    }

    @Test
    void eachFlawIsCaught() throws InterruptedException {
        fails(learner(Flaw.GUESSES), "learns classes", "60 of 120");
        fails(learner(Flaw.CHANGES_EXAMPLES), "learns classes", "changed its examples");
        fails(learner(Flaw.UNSEEDED), "same model", "second fit differs");
        fails(learner(Flaw.DIVIDES_BY_DISTANCE), "finite", "all zero");
        fails(learner(Flaw.LOADS_WRONGLY), "loads", "scores differently");
        fails(learner(Flaw.UPDATES_IN_PLACE), "update", "changed the model");
        fails(learner(Flaw.CHANGES_TARGETS_IN_UPDATE), "update", "changed its examples");
        fails(learner(Flaw.IGNORES_NEW_CLASS), "update", "one more class");
        fails(learner(Flaw.ADAPTS_IN_PLACE), "adapts", "changed the model");
        fails(learner(Flaw.CLAIMS_REGRESSION), "continuous", "R²");
        expect(WARNED, quick(learner(Flaw.LOADS_ANY_VERSION)), "newer version", "requireVersionAtMost");
    }

    @Test
    void doingBadlyOnNoisyClassesIsOnlyAWarning() throws InterruptedException {
        Contract guesser = quick(learner(Flaw.GUESSES));
        expect(WARNED, guesser, "noisy classes", "40 of 120");
        expect(WARNED, guesser, "one row", "40 of 120 rows right beside constant features");
        expect(WARNED, guesser, "surer", "0.33 inside and 0.33 on the border");
        expect(WARNED, quick(learner(Flaw.FAVOURS_EMPTY_CLASSES)), "without rows", "never seen");
    }

    @Test
    void whatALearnerNeedNotDoIsNoSkip() throws InterruptedException {
        expect(Outcome.Status.INAPPLICABLE, quick(learner(Flaw.NONE)), "continuous", "classifier");
    }

    @Test
    void aFitThatIgnoresInterruptionIsCaught() throws InterruptedException {
        try {
            fails(impatient(quick(learner(Flaw.DEAF))), "interrupted", "goes on");
        } finally {
            testOver.release();
        }
    }
}
