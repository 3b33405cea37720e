package sinew.evaluation.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sinew.core.calibration.Repetition;
import sinew.dataset.DataFile;
import sinew.dataset.Segment;

class ScoreTest {
    private static final DataFile FILE = new DataFile("a,b.csv", Path.of("a,b.csv"), Map.of());

    private final List<WindowResult> windowResults = new ArrayList<>();

    private void decide(String truth, String... decisions) {
        Segment segment = new Segment(FILE, "1", 0, Repetition.labelled(truth, new double[0][], 0, 0, ""));
        for (String decision : decisions) windowResults.add(WindowResult.ofClass(segment, 40, decision, 0.5));
    }

    private Results results() {
        return new Results(List.of(new Result("1", "2", "frozen", Score.of(windowResults))));
    }

    @Test
    void classFiguresAgreeWithPaperAndPencil() {
        decide("rest", "rest", "rest", "rest", "open");
        decide("close", "close", WindowResult.REJECTED, "rest", WindowResult.REJECTED);
        Score score = Score.of(windowResults);
        assertThat(score.windows()).isEqualTo(8);
        assertThat(score.get(Metric.BALANCED_ACCURACY)).hasValue((3 / 4.0 + 1 / 2.0) / 2);
        assertThat(score.get(Metric.ACCURACY)).hasValue(4 / 6.0);
        assertThat(score.get(Metric.ACTIVE_ERROR)).hasValue(1 / 2.0);
        assertThat(score.get(Metric.INSTABILITY)).hasValue(2 / 6.0);
        assertThat(score.get(Metric.REJECTION_RATE)).hasValue(2 / 8.0);
        assertThat(ResultsJson.of(results().confusion()))
                .hasToString("{\"labels\":[\"close\",\"open\",\"rest\"],\"counts\":[[1,0,1],[0,0,0],[0,1,3]]}");
    }

    /** The example in scikit-learn's manual for r2_score and mean_squared_error, beside a target that never changes. */
    @Test
    void regressionFiguresAgreeWithScikitLearn() {
        Segment segment = new Segment(
                FILE, "1", 0, new Repetition("", new double[0][], 0, 0, List.of("x", "flat"), new double[0][], ""));
        for (double[] pair : new double[][] {{3, 2.5}, {-0.5, 0}, {2, 2}, {7, 8}}) {
            windowResults.add(
                    new WindowResult(segment, 0, "x", 1, new double[] {pair[0], 0.1}, new double[] {pair[1], 0.1}));
        }
        Score score = Score.of(windowResults);
        assertThat(score.get(Metric.R2).orElseThrow()).isCloseTo(0.948608, within(1e-6));
        assertThat(score.get(Metric.RMSE).orElseThrow()).isCloseTo(Math.sqrt(0.375 / 2), within(1e-12));
    }

    @Test
    void whatIsNotAvailableIsNull() {
        decide("close", WindowResult.REJECTED);
        JsonObject summary =
                ResultsJson.of(results()).getAsJsonObject("summary").getAsJsonObject("frozen");
        assertThat(summary.get("balancedAccuracy").isJsonNull()).isTrue();
        assertThat(summary.get("rejectionRate").getAsDouble()).isEqualTo(1);
        assertThat(ResultsTable.of(results()).lines().toList().get(1)).matches("frozen +- +- +100.0 +1 +1");
    }

    @Test
    void aLabelThatLooksLikeAFormulaStaysText() {
        decide("=1+1", "@cmd");
        StringWriter text = new StringWriter();
        new WindowResultCsv(text).accept("", new DetailedResult("1", "2", "frozen", windowResults, ControlScore.NONE));
        assertThat(text.toString().lines())
                .containsExactly(
                        "subject,session,strategy,repetition,file,sample,label,predicted,confidence",
                        "1,2,frozen,1,\"a,b.csv\",40,'=1+1,'@cmd,0.5");
    }
}
