package sinew.patient.session;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sinew.core.session.PatientRecord;
import sinew.core.store.RecentLimits;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;

/** The record of the running session, in its patient's database. */
record StoredPatientRecord(
        PatientFolder patient, PatientStore store, boolean recordsSessions, Optional<RecentLimits> recentLimits)
        implements PatientRecord {
    @Override
    public String patientId() {
        return patient.id();
    }

    @Override
    public Path recordings() {
        return patient.recordings();
    }

    @Override
    public long addResult(String test, JsonObject content) throws IOException {
        return store.addResult(test, content);
    }

    @Override
    public void replaceResult(long number, JsonObject content) throws IOException {
        store.replaceResult(number, content);
    }

    @Override
    public List<PatientRecord.Result> results() throws IOException {
        return store.results();
    }
}
