package sinew.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.BadInputException;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.dataset.Segment;
import sinew.dataset.Selection;
import sinew.evaluation.score.Metric;
import sinew.evaluation.score.Result;
import sinew.evaluation.score.Results;

class CrossSessionTest {
    private final Bench bench = new Bench();

    private static CrossSession protocol(String calibrate, String test, String strategies, int base, long seed) {
        return new CrossSession(
                Selection.parse(calibrate), Selection.parse(test), Strategy.parseList(strategies), base, seed);
    }

    private static CrossSession protocol(String strategies) {
        return protocol("1", "2", strategies, 1, 1);
    }

    private void threeDays() {
        bench.day("s/1", 1, 11, 1.5, 11.5).day("s/2", 2, 12, 2.5, 12.5).day("s/3", 3, 13, 3.5, 13.5);
    }

    private List<String> fits() {
        return bench.learner.fits.stream()
                .map(fit -> fit.toString().replaceAll("\\.0|[\\[\\],]", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "frozen,     1 11",
        "today,      2 12;3 13",
        "updated,    1 11;1 11 2 12;1 11 3 13",
        "cumulative, 1 11;1 11 2 12;1 11 2 12 3 13",
        "'frozen,updated,cumulative', 1 11;1 11 2 12;1 11 3 13;1 11 2 12 3 13",
        "self,       1 11"
    })
    void eachStrategyLearnsFromItsOwnCalibrationAndNothingTwice(String strategies, String learnt) throws Exception {
        threeDays();
        assertThat(bench.evaluate(protocol(strategies)).sessions()).containsExactly("2", "3");
        assertThat(fits()).containsExactlyInAnyOrder(learnt.split(";"));
    }

    @Test
    void aDriftedDayFoolsTheFrozenModelButNotTodays() throws Exception {
        Results results =
                bench.day("s/1", 0, 10, 0, 10).day("s/2", 8, 18, 8, 18).evaluate(protocol("frozen,today"));
        assertThat(results.ofStrategy("frozen").mean(Metric.BALANCED_ACCURACY)).hasValue(0.5);
        assertThat(results.ofStrategy("frozen").confusion().count("a", "b")).isEqualTo(1);
        assertThat(results.ofStrategy("today").mean(Metric.BALANCED_ACCURACY)).hasValue(1);
    }

    @Test
    void aLearnersOwnUpdateIsCarriedFromDayToDay() throws Exception {
        bench.day("s/1", 1, 2, 1, 2).day("s/2", 3, 4, 3, 4).day("s/3", 5, 6, 3, 4);
        String[] pipeline = {"learner rf-rlsc:gamma=5", "scale none"};
        Results results = bench.evaluate(protocol("cumulative"), pipeline);
        assertThat(results.ofSession("3").mean(Metric.ACCURACY)).hasValue(1);
    }

    @Test
    void aLongerBaseIsLearntTogetherAndNotScored() throws Exception {
        threeDays();
        assertThat(bench.evaluate(protocol("1", "2", "frozen", 2, 1)).sessions())
                .containsExactly("3");
        assertThat(fits()).containsExactly("1 11 2 12");
    }

    @Test
    void anOnlySessionIsScoredUnderEveryStrategy() throws Exception {
        Results results = bench.day("s/1", 1, 11, 2, 12).evaluate(protocol("frozen,today,updated,cumulative,self"));
        assertThat(results.all())
                .extracting(Result::strategy)
                .containsExactly("frozen", "today", "updated", "cumulative", "self");
        assertThat(fits()).containsOnly("1 11");
    }

    @Test
    void learningFromAScoredRepetitionIsRefusedBeforeAnyFit() {
        threeDays();
        assertThatThrownBy(() -> bench.evaluate(protocol("1,2", "2", "frozen,updated", 1, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("repetition 2 would be both learnt from and scored (s/2/a/2)");
        assertThat(fits()).isEmpty();
    }

    @Test
    void theSameNumberOnAnotherDayIsAnotherRepetition() throws Exception {
        threeDays();
        assertThat(bench.evaluate(protocol("1,2", "1,2", "frozen", 1, 1)).windows())
                .isEqualTo(8);
    }

    @Test
    void noProtocolCanTestAFitOnItsOwnCalibration() throws Exception {
        List<Segment> segments = bench.day("s/1", 1, 11, 2, 12).segments("s", "1", 0);
        try (Trainer trainer = new Trainer(bench.bind(Bench.spec()))) {
            Fit fit = trainer.fit(List.of(new SessionData("1", segments).repetitions()));
            assertThatThrownBy(() -> new Scorer(trainer).decide(fit, segments))
                    .hasMessageContaining("both learnt from and scored");
        }
    }

    @Test
    void testRepetitionsDoNotReachTheScaling() throws Exception {
        bench.day("s/1", 2, 4, -1000, 1000).evaluate(protocol("today"), "scale minmax");
        assertThat(fits()).containsExactly("0 1");
    }

    @Test
    void aSessionThatLacksAClassGetsAWarningAndAResult() throws Exception {
        Results results = bench.day("s/1", 1, 11, 1, 11)
                .add("s/2/a/1", 1)
                .add("s/2/a/2", 1)
                .evaluate(protocol("frozen,today,updated"));
        assertThat(results.strategies()).containsExactly("frozen", "updated");
        assertThat(results.mean(Metric.BALANCED_ACCURACY)).hasValue(1);
        assertThat(bench.warnings)
                .contains("subject s, session 2 lacks the class b in its --test repetitions")
                .anyMatch(warning -> warning.contains("no score for the strategy today"));
    }

    @Test
    void repetitionsThatAreNotThereAreNamed() {
        threeDays();
        assertThatThrownBy(() -> bench.evaluate(protocol("1", "7", "frozen", 1, 1)))
                .hasMessage("--test 7 matches no repetition of subject s, whose repetitions are 1, 2");
    }

    @Test
    void soAreThoseAmongOthersThatAre() throws Exception {
        threeDays();
        bench.evaluate(protocol("1,5-7", "2,9", "frozen", 1, 1));
        assertThat(bench.warnings)
                .contains(
                        "subject s has no repetition 9, which --test asks for",
                        "subject s has no repetition 5-7, which --calibrate asks for");
    }

    @Test
    void aBaseThatLeavesNothingIsRefused() {
        threeDays();
        assertThatThrownBy(() -> bench.evaluate(protocol("1", "2", "frozen", 3, 1)))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void selfStreamsCalibrationThenTestsAndScoresNoWindowAcrossAJoin() throws Exception {
        threeDays();
        assertThat(bench.evaluate(protocol("self")).windows()).isEqualTo(4);
        assertThat(bench.learner.streams).hasSize(2);
        List<Double> day = bench.learner.streams.get(0);
        assertThat(day).hasSize(7);
        assertThat(day.subList(0, 3)).containsOnly(2.0, 12.0);
        assertThat(day.subList(3, 7)).containsOnly(2.5, 12.5);
    }

    @Test
    void whatSelfLearnsCarriesOverToTheNextDay() throws Exception {
        bench.day("s/1", 0, 1, 0, 1)
                .day("s/2", 0, 1, 0, 1)
                .day("s/3", 1, 2, 1, 2)
                .day("s/4", 2, 3, 2, 3);
        assertThat(bench.evaluate(protocol("self")).mean(Metric.ACCURACY)).hasValue(1);
    }

    @Test
    void theSeedAloneOrdersAStream() throws Exception {
        bench.day("s/1", 1, 11, 1, 11);
        for (int number = 1; number <= 9; number++) bench.add("s/2/a/" + number, number);
        for (long seed : new long[] {1, 1, 2}) bench.evaluate(protocol("1-8", "9", "self", 1, seed));
        List<List<Double>> streams = bench.learner.streams;
        assertThat(streams.get(0)).isEqualTo(streams.get(1)).isNotEqualTo(streams.get(2));
    }

    @Test
    void aVoteOutvotesASlipButNeverCarriesOverFromAnotherRepetition() throws Exception {
        bench.add("s/1/a/1", 0).add("s/1/b/1", 10).add("s/1/a/2", 0, 0, 10, 0).add("s/1/b/2", 10, 10, 10, 10);
        assertThat(bench.evaluate(protocol("today")).mean(Metric.ACCURACY)).hasValue(7 / 8.0);
        assertThat(bench.evaluate(protocol("today"), "controller gesture:vote=3")
                        .mean(Metric.ACCURACY))
                .hasValue(1);
    }

    @Test
    void rejectedDecisionsAreCountedAndThenLeftOut() throws Exception {
        bench.add("s/1/a/1", 0).add("s/1/b/1", 10).add("s/1/a/2", 0, 6, 0).add("s/1/b/2", 10);
        Results results = bench.evaluate(protocol("today"), "controller gesture:vote=1,reject=0.8");
        Map.of(Metric.REJECTION_RATE, 0.25, Metric.ACCURACY, 1.0)
                .forEach((metric, value) -> assertThat(results.mean(metric)).hasValue(value));
    }
}
