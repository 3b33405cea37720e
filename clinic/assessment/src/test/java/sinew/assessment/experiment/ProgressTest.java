package sinew.assessment.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sinew.assessment.Participation;
import sinew.assessment.Participation.State;
import sinew.assessment.design.Design;
import sinew.assessment.design.ProtocolFile;
import sinew.assessment.result.MemoryRecord;
import sinew.assessment.result.Results;

class ProgressTest {
    private static final String PROTOCOL = """
            name: trial
            conditions: {a: {learner: lda}, b: {learner: svm}}
            blocks:
              - steps:
                  - calibrate: more
                  - form: sus
                  - test: tac
            """;

    /** As format 1 stores it. Every later release must go on from here. */
    private static final String STORED = """
            {"format": 1, "experiment": "trial", "participant": "p", "participantNumber": 2, "simulated": false,
             "digest": "", "conditions": ["a", "b"], "order": ["b", "a"], "planned": 6, "steps": [
              {"task": "calibrate more [] 1 x 3 s, rest 2 in block 1 of b {learner=svm} []", "state": "done", "firstRepetition": 1},
              {"task": "form sus in block 1", "state": "skipped", "firstRepetition": 0},
              {"task": "test tac {} in block 1 of b {learner=svm} []", "state": "begun", "firstRepetition": 4}]}
            """;

    private final MemoryRecord patient = new MemoryRecord();

    private static Design read(String text) {
        return ProtocolFile.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "p.yaml", Path.of("."));
    }

    /** As a new process would have them. */
    private Results results() {
        return new Results(() -> Optional.of(patient), warning -> {});
    }

    private Progress resume(String protocol) throws IOException {
        return Progress.resume(read(protocol), results()).orElseThrow();
    }

    @Test
    void aStoredPlaceIsTakenUpUnlessAStepThatWasBegunHasChanged() throws IOException {
        patient.addResult(Participation.TEST, JsonParser.parseString(STORED).getAsJsonObject());

        assertThat(resume(PROTOCOL).remaining()).hasSize(4);
        assertThat(resume(PROTOCOL + "after: [form: tlx]").remaining()).hasSize(5);
        assertThat(Progress.resume(read(PROTOCOL.replace("trial", "other")), results()))
                .isEmpty();
        assertThatThrownBy(() -> resume(PROTOCOL.replace("tac", "fitts")))
                .hasMessageContainingAll("p.yaml, line 7", "step 3 was 'test tac", "another name");
        assertThatThrownBy(() -> resume(PROTOCOL.replace("svm", "knn"))).hasMessageContaining("line 5");
        assertThatThrownBy(() -> resume(PROTOCOL.replace("a: {", "c: {"))).hasMessageContaining("were a, b");
    }

    @Test
    void aResultThatWasStoredJustBeforeAKillIsFoundAgain() throws IOException {
        Results results = results();
        Progress progress = Progress.enrol(read(PROTOCOL), results, "p", 2, false);
        progress.end(State.DONE);
        assertThat(progress.result()).isEmpty();
        results.save(new Results.Entry("sus", Instant.EPOCH), progress.tags());

        JsonObject found = resume(PROTOCOL).result().orElseThrow();
        assertThat(found.toString()).contains("\"participant\":\"p\",\"condition\":\"b\",\"part\":1,\"block\":1");
        assertThat(results.all()).as("the place is no result").hasSize(1);
    }

    @Test
    void aStepIsNotOverWhileItsResultWaitsForTheDisk() throws IOException {
        Results results = results();
        Progress progress = Progress.enrol(read(PROTOCOL), results, "p", 1, false);
        patient.setFull(true);
        results.save(new Results.Entry("sus", Instant.EPOCH), progress.tags());

        assertThatThrownBy(() -> progress.end(State.DONE)).hasMessageContaining("cannot be saved");
        patient.setFull(false);
        assertThat(resume(PROTOCOL).remaining()).hasSize(6);
        progress.end(State.DONE);
        assertThat(resume(PROTOCOL).remaining()).hasSize(5);
        assertThat(results().all()).hasSize(1);
    }
}
