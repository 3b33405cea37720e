package sinew.core.session;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import sinew.core.store.RecentLimits;

/** The stored record of the patient whose session is running. It is a service only while there is one. */
public interface PatientRecord {
    /** One round of a test, or one form, with its trials and scores. */
    record Result(long number, Instant time, String test, JsonObject content) {}

    String patientId();

    /** The folder of the patient's recordings. It exists. */
    Path recordings();

    /** True if each of the patient's sessions is to record itself. */
    boolean recordsSessions();

    /** How much the flight recorder keeps, if the patient has one. */
    default Optional<RecentLimits> recentLimits() {
        return Optional.empty();
    }

    /** Stores a result, on disk when this returns, and gives its number. */
    long addResult(String test, JsonObject content) throws IOException;

    /** Stores a round again when it has grown by a trial. */
    void replaceResult(long number, JsonObject content) throws IOException;

    /** Oldest first. */
    List<Result> results() throws IOException;
}
