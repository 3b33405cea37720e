package sinew.testsupport.learner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import sinew.api.BadInputException;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;

/** What also holds for a learner whose updates are exact. */
public abstract class ExactLearner extends BuiltInLearner {
    private static final double TOLERANCE = 1e-6;
    private static final Clouds FIRST = Clouds.of("ab", 30, 0.4, 1);

    protected ExactLearner(LearnerFactory factory) {
        super(factory);
    }

    private static Examples probes(String outputs) {
        return Clouds.of(outputs, 10, 0.6, 9).as(outputs);
    }

    @Test
    void classesAddedOneByOneEqualTheBatchFit() throws InterruptedException {
        Learner learner = learner();
        Clouds all = FIRST;
        Model model = learner.fit(all.as("ab"));
        for (int count = 3; count <= 6; count++) {
            String outputs = "abcdef".substring(0, count);
            Clouds added = Clouds.of(outputs.substring(count - 1), 10 * count, 0.4, count);
            all = all.plus(added);
            model = learner.update(model, added.as(outputs)).orElseThrow();
            Scores.assertAlike(learner.fit(all.as(outputs)), model, probes(outputs), TOLERANCE);
        }
    }

    @Test
    void thirtySavedAndUpdatedSessionsEqualTheBatchFitAndTakeNoMoreRoom() throws InterruptedException {
        Learner learner = learner();
        Clouds all = FIRST;
        Model model = learner.fit(all.as("abc"));
        int size = size(model);
        for (int day = 2; day <= 30; day++) {
            double drift = 0.02 * day;
            Clouds today = Clouds.of(day % 2 == 0 ? "abc" : "ca", 5, 0.4, day)
                    .map(row -> Arrays.stream(row).map(value -> value + drift).toArray());
            all = all.plus(today);
            model = learner.update(learner.load(model.save().orElseThrow()), today.as("abc"))
                    .orElseThrow();
        }
        Scores.assertAlike(learner.fit(all.as("abc")), model, probes("abc"), TOLERANCE);
        assertThat(size(model)).isEqualTo(size);
    }

    private static int size(Model model) {
        return model.save().orElseThrow().tables().values().stream()
                .flatMap(Arrays::stream)
                .mapToInt(row -> row.length)
                .sum();
    }

    @Test
    void anUpdateLeavesTheEarlierModelAsItWas() throws InterruptedException {
        Learner learner = learner();
        Model model = learner.fit(FIRST.as("ab"));
        Examples later = Clouds.of("abc", 10, 0.4, 2).as("abc");
        Model once = learner.update(model, later).orElseThrow();
        Scores.assertAlike(once, learner.update(model, later).orElseThrow(), probes("abc"), 0);
        Scores.assertAlike(learner.fit(FIRST.as("ab")), model, probes("ab"), 0);
    }

    @Test
    void refusesAnUpdateWithOtherFeatures() throws InterruptedException {
        Model model = learner().fit(FIRST.as("ab"));
        Examples narrow = FIRST.map(row -> Arrays.copyOf(row, 2)).as("ab");
        assertThatThrownBy(() -> learner().update(model, narrow))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("2 features");
    }
}
