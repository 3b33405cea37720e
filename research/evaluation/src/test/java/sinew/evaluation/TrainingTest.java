package sinew.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.evaluation.score.Metric;
import sinew.evaluation.search.Candidate;
import sinew.evaluation.search.Rating;
import sinew.evaluation.search.SearchAxis;
import sinew.evaluation.work.Progress;
import sinew.evaluation.work.Workers;

class TrainingTest {
    private final Bench bench = new Bench();

    private static List<Candidate> grid(String... searches) {
        return Candidate.grid(
                Bench.spec(), Arrays.stream(searches).map(SearchAxis::parse).toList());
    }

    private Training train(String... searches) throws InterruptedException {
        try (Workers workers = new Workers(2, Progress.SILENT)) {
            return Training.of(bench, grid(searches), bench::bind, workers);
        }
    }

    @Test
    void aModelKeepsItsCalibrationBySession() throws Exception {
        bench.day("s/1", 1, 11, 2, 12).day("s/2", 3, 13, 4, 14);
        Training training = train();
        assertThat(training.model().calibration().sessions()).hasSize(2).allMatch(session -> session.size() == 4);
        assertThat(training.ratings()).isEmpty();
    }

    @Test
    void aSearchLeavesWholeRepetitionsOutAndThenLearnsFromAll() throws Exception {
        bench.add("s/1/a/1", 1, 1).add("s/1/a/2", 2, 2).add("s/1/b/3", 11, 11).add("s/1/b/4", 12, 12);
        train("scale=none");
        assertThat(bench.learner.fits)
                .containsExactly(List.of(2.0, 12.0), List.of(1.0, 11.0), List.of(1.0, 2.0, 11.0, 12.0));
    }

    @Test
    void theFeatureThatPartsTheClassesIsChosen() throws Exception {
        bench.day("s/1", -5, 5, -5, 5);
        Training training = train("features=rms,last");
        assertThat(training.ratings()).extracting(Rating::mean).containsExactly(0.5, 1.0);
        assertThat(training.model().pipeline().toOptions()).containsEntry("features", "last");
    }

    @Test
    void steadyBeatsBetterOnAverage() {
        Candidate any = grid().get(0);
        Rating erratic = new Rating(any, Metric.BALANCED_ACCURACY, List.of(1.0, 0.75));
        Rating steady = new Rating(any, Metric.BALANCED_ACCURACY, List.of(0.75, 0.75));
        assertThat(erratic.merit()).isEqualTo(0.625);
        assertThat(Rating.best(List.of(erratic, steady))).isSameAs(steady);
    }

    @Test
    void keysReachTheLearnerAnOptionOrANamedPlugIn() {
        List<Candidate> grid =
                grid("lambda=1,2", "learner=ridge,rf-rlsc:size=9,gamma=3", "filter=envelope", "envelope.cutoff=4");
        assertThat(grid)
                .extracting(candidate -> candidate.spec().learner().toString())
                .containsExactly(
                        "ridge:lambda=1",
                        "ridge:lambda=2",
                        "rf-rlsc:size=9,gamma=3,lambda=1",
                        "rf-rlsc:size=9,gamma=3,lambda=2");
        assertThat(grid.get(0).spec().toOptions()).containsEntry("filter", "envelope:cutoff=4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lambda", "=1", "lambda=", "lambda=1,,2", "notch.q=1", "unknown=1", "window=0"})
    void aBadSearchIsRefusedBeforeAnyFit(String search) {
        bench.day("s/1", 1, 11, 2, 12);
        assertThatThrownBy(() -> train(search)).isInstanceOf(BadInputException.class);
        assertThat(bench.learner.fits).isEmpty();
    }

    @Test
    void aSearchNeedsTwoRepetitionsOfEachLabel() {
        bench.add("s/1/a/1", 1).add("s/1/a/2", 2).add("s/1/b/1", 11);
        assertThatThrownBy(() -> train("scale=none,minmax")).hasMessageContaining("only one of 'b'");
    }
}
