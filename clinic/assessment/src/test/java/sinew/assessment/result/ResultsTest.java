package sinew.assessment.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sinew.core.session.PatientRecord;

class ResultsTest {
    private final List<String> warnings = new ArrayList<>();

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    @Test
    void aFullDiskLosesNoTrialAndTheChartCatchesUp() throws IOException {
        MemoryRecord patient = new MemoryRecord();
        Results results = new Results(() -> Optional.of(patient), warnings::add);
        Results.Entry round = new Results.Entry("tac", Instant.EPOCH);
        results.save(round, json("{done: 1}"));
        patient.setFull(true);
        results.save(round, json("{done: 2}"));

        assertThat(patient.results()).extracting(PatientRecord.Result::content).containsExactly(json("{done: 1}"));
        assertThat(results.all())
                .containsExactly(json("{number: 1, time: '1970-01-01T00:00:00Z', test: tac, done: 2}"));
        assertThat(warnings).singleElement().asString().contains("results --csv", "disk full");

        patient.setFull(false);
        results.save(new Results.Entry("sus", Instant.EPOCH), json("{score: 50}"));
        assertThat(patient.results())
                .extracting(PatientRecord.Result::content)
                .containsExactly(json("{done: 2}"), json("{score: 50}"));
    }

    @Test
    void theExportHasARowForEachResultAndTrialAndKeepsLabelsAsText() throws IOException {
        Results results = new Results(Optional::empty, warnings::add);
        results.save(
                new Results.Entry("motion", Instant.EPOCH),
                json("{accuracy: null, settings: {rest: 1e-5}, trials: [{trial: 1, label: '=A1,B', accuracy: 0.5}]}"));
        results.save(new Results.Entry("sus", Instant.EPOCH), json("{score: 50}"));

        assertThat(ResultsCsv.of(results.all())).isEqualTo("""
                number,time,test,trial,accuracy,settings.rest,label,score
                1,1970-01-01T00:00:00Z,motion,,,0.00001,,
                1,1970-01-01T00:00:00Z,motion,1,0.5,,"'=A1,B",
                2,1970-01-01T00:00:00Z,sus,,,,,50
                """);
    }
}
