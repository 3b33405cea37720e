package sinew.learner.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.testsupport.learner.BuiltInLearner;
import sinew.testsupport.learner.Clouds;
import sinew.testsupport.learner.Scores;
import sinew.testsupport.plugin.Contracts;

class ForestTest extends BuiltInLearner {
    private static final Examples FIRST = Clouds.of("abc", 40, 0.25, 1).as("abc");

    private final List<String> warnings = new ArrayList<>();

    ForestTest() {
        super(new Forest());
    }

    private Learner onThreads(int threads) {
        return new ForestLearner(20, 7, Transfer.MIX_TARGET, Pruning.TIES, new Workers(threads), warnings::add);
    }

    private static Examples shifted(double shift, long seed) {
        return Clouds.of("abc", 30, 0.2, seed)
                .map(row -> Arrays.stream(row).map(value -> value + shift).toArray())
                .as("abc");
    }

    @TestFactory
    DynamicNode keepsTheContractWithATransferToo() {
        return Contracts.of(new Forest(), "transfer", "mix-target", "trees", 20);
    }

    @Test
    void theNumberOfThreadsDoesNotChangeTheForest() throws InterruptedException {
        Model one = onThreads(1).update(onThreads(1).fit(FIRST), shifted(1, 2)).orElseThrow();
        Model five = onThreads(5).update(onThreads(5).fit(FIRST), shifted(1, 2)).orElseThrow();
        assertThat(five.save().orElseThrow().table("trees"))
                .isDeepEqualTo(one.save().orElseThrow().table("trees"));
    }

    @ParameterizedTest
    @CsvSource({"ser,20", "strut,20", "mix,40", "ser-target,40", "strut-target,40", "mix-target,60"})
    void repeatedTransfersFollowTheDriftWithoutAddingTrees(String transfer, int trees) throws InterruptedException {
        Learner learner = learner("transfer", transfer, "trees", 20);
        Model source = learner.fit(FIRST);
        Model model = source;
        for (int day = 1; day <= 4; day++) {
            model = learner.update(learner.load(model.save().orElseThrow()), shifted(day, day))
                    .orElseThrow();
            assertThat(((ForestModel) model).trees()).hasSize(trees);
        }
        assertThat(Scores.accuracy(source, shifted(4, 9))).isLessThan(0.5);
        assertThat(Scores.accuracy(model, shifted(4, 9))).isGreaterThan(0.9);
    }

    @Test
    void pruningTiesShrinksTheTreesAndChangesNoVoteOfAFirstTransfer() throws InterruptedException {
        Model source = learner().fit(Clouds.of("abc", 100, 0.6, 1).as("abc"));
        Model ties = learner("transfer", "ser").update(source, shifted(0.1, 2)).orElseThrow();
        Model worse = learner("transfer", "ser", "prune", "worse")
                .update(source, shifted(0.1, 2))
                .orElseThrow();
        Scores.assertAlike(ties, worse, Clouds.of("abc", 100, 0.6, 3).as("abc"), 0);
        assertThat(size(ties)).isLessThan(size(worse));
    }

    private static int size(Model model) {
        return ((ForestModel) model)
                .trees().stream().mapToInt(tree -> tree.encode().length).sum();
    }

    @Test
    void aTransferLearnsANewClass() throws InterruptedException {
        Learner learner = learner("transfer", "ser");
        Model model = learner.update(
                        learner.fit(FIRST), Clouds.of("abcd", 30, 0.15, 2).as("abcd"))
                .orElseThrow();
        assertThat(Scores.accuracy(model, Clouds.of("abcd", 30, 0.15, 3).as("abcd")))
                .isGreaterThan(0.95);
    }

    @Test
    void asksForARefitRatherThanForgetAClass() throws InterruptedException {
        Learner learner = onThreads(2);
        assertThat(learner.update(
                        learner.fit(FIRST), Clouds.of("ab", 30, 0.15, 2).as("abc")))
                .isEmpty();
        assertThat(warnings).singleElement().asString().contains("fitted again");
    }

    @Test
    void hasNoUpdateUnlessATransferIsChosen() throws InterruptedException {
        assertThat(learner().update(learner().fit(FIRST), FIRST)).isEmpty();
    }
}
