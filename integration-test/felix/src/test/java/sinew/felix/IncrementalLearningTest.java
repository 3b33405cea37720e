package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;

/** Learners as the framework serves them, with EJML from its own bundle. */
class IncrementalLearningTest {
    private static final List<String> LABELS = List.of("a", "b", "c", "d", "e");

    @ParameterizedTest
    @ValueSource(strings = {"rf-rlsc", "lda"})
    void classesAddedOneByOneGiveTheBatchModel(String id) throws Exception {
        Felix.resetPlugins();
        LearnerFactory factory =
                Felix.service(Catalog.class).find(Kind.LEARNER, id).service(LearnerFactory.class);
        try (Learner learner = factory.create(Setup.of(Signal.of(8, 1000)))) {
            Model stepwise = learner.fit(examples(0, 2));
            for (int added = 2; added < LABELS.size(); added++) {
                stepwise = learner.update(stepwise, examples(added, added + 1)).orElseThrow();
            }
            Model batch = learner.fit(examples(0, LABELS.size()));
            for (double[] row : rows(99)) {
                assertThat(scores(stepwise, row)).containsExactly(scores(batch, row), within(1e-6));
            }
        }
    }

    private static Examples examples(int from, int to) {
        Examples.Builder examples = Examples.ofClasses(LABELS.subList(0, to));
        for (int label = from; label < to; label++) examples.add(LABELS.get(label), rows(label));
        return examples.build();
    }

    private static double[][] rows(int seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> random.doubles(8, 0, 1 + seed % 5 * 0.1).toArray())
                .limit(40)
                .toArray(double[][]::new);
    }

    private static double[] scores(Model model, double[] row) {
        double[] scores = new double[LABELS.size()];
        model.predictor().predict(row, scores);
        return scores;
    }
}
