package sinew.assessment;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sinew.assessment.result.Results;
import sinew.assessment.result.ResultsCsv;
import sinew.core.session.PatientRecord;
import sinew.core.session.PatientResults;

/**
 * What a home holds of one patient in one experiment.
 *
 * @param id the patient's id here, which an import may have changed. The results have it as their {@code participant}
 * @param results of the experiment's tests and forms, oldest first
 */
public record StoredParticipant(String id, Instant enrolled, Participation participation, List<JsonObject> results) {
    /** Those of every experiment. */
    public static List<StoredParticipant> all(PatientResults patients, Consumer<String> warnings) throws IOException {
        List<StoredParticipant> all = new ArrayList<>();
        patients.all(warnings).forEach((id, stored) -> {
            for (PatientRecord.Result result : stored) {
                if (!result.test().equals(Participation.TEST)) continue;
                Participation participation = Participation.of(result.content());
                all.add(new StoredParticipant(
                        id, result.time(), participation, resultsOf(id, participation.experiment(), stored)));
            }
        });
        return all;
    }

    private static List<JsonObject> resultsOf(String id, String experiment, List<PatientRecord.Result> stored) {
        List<JsonObject> results = stored.stream()
                .map(Results::whole)
                .filter(result -> !Participation.isOne(result))
                .filter(result -> new JsonPrimitive(experiment).equals(result.get("experiment")))
                .toList();
        results.forEach(result -> result.addProperty("participant", id));
        return results;
    }

    /** Writes their results as one table, as the shell's {@code results --csv} does a session's. */
    public static void export(List<StoredParticipant> participants, Path file) throws IOException {
        JsonArray results = new JsonArray();
        participants.forEach(participant -> participant.results().forEach(results::add));
        ResultsCsv.export(results, file);
    }
}
