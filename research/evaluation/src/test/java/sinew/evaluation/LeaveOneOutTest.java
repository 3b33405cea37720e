package sinew.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sinew.core.calibration.Repetition;
import sinew.evaluation.LeaveOneOut.Split;
import sinew.evaluation.score.Metric;
import sinew.evaluation.score.Results;

class LeaveOneOutTest {
    private final Bench bench = new Bench();

    @Test
    void aSessionsFoldsMakeOneResult() throws Exception {
        Results results = bench.day("s/1", 1, 11, 2, 12).evaluate(new LeaveOneOut(Split.REPETITION));
        assertThat(results.all()).hasSize(1);
        assertThat(results.windows()).isEqualTo(4);
        assertThat(bench.learner.fits).containsExactlyInAnyOrder(List.of(2.0, 12.0), List.of(1.0, 11.0));
    }

    @Test
    void aSessionIsScoredByItsSubjectsOthers() throws Exception {
        Results results =
                bench.day("s/1", 1, 11, 2, 12).day("s/2", 3, 13, 4, 14).evaluate(new LeaveOneOut(Split.SESSION));
        assertThat(results.sessions()).containsExactly("1", "2");
        assertThat(bench.learner.fits)
                .containsExactlyInAnyOrder(List.of(3.0, 13.0, 4.0, 14.0), List.of(1.0, 11.0, 2.0, 12.0));
    }

    @Test
    void aSubjectIsScoredByTheOthersAlone() throws Exception {
        Results results =
                bench.day("s/1", 0, 10, 0, 10).day("t/1", 10, 0, 10, 0).evaluate(new LeaveOneOut(Split.SUBJECT));
        assertThat(results.subjects()).containsExactly("s", "t");
        assertThat(results.mean(Metric.ACCURACY)).hasValue(0);
    }

    @Test
    void oneSubjectCannotBeLeftOutOfOne() {
        assertThatThrownBy(() -> bench.day("s/1", 0, 10, 0, 10).evaluate(new LeaveOneOut(Split.SUBJECT)))
                .hasMessageContaining("needs at least two subjects");
    }

    @Test
    void continuousTargetsAreScoredAtEachWindowsEnd() throws Exception {
        double[][] frames =
                IntStream.range(0, 50).mapToObj(i -> new double[] {i}).toArray(double[][]::new);
        double[][] targets =
                IntStream.range(0, 50).mapToObj(i -> new double[] {-2.0 * i}).toArray(double[][]::new);
        for (String number : List.of("1", "2")) {
            bench.add("s/1/x/" + number, new Repetition("", frames, 0, 0, List.of("force"), targets, number));
        }
        Results results = bench.evaluate(new LeaveOneOut(Split.REPETITION), "learner ridge:lambda=1e-6", "scale none");
        assertThat(results.mean(Metric.R2).orElseThrow()).isCloseTo(1, within(1e-9));
        assertThat(results.mean(Metric.RMSE).orElseThrow()).isLessThan(1e-4);
        assertThat(results.mean(Metric.BALANCED_ACCURACY)).isEmpty();
    }
}
