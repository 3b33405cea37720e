package sinew.assessment.result;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import sinew.core.session.PatientRecord;

/** A patient's record on a disk that can be full. */
public final class MemoryRecord implements PatientRecord {
    private final List<Result> results = new ArrayList<>();
    private boolean full;

    public void setFull(boolean next) {
        full = next;
    }

    @Override
    public String patientId() {
        return "p1";
    }

    @Override
    public Path recordings() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean recordsSessions() {
        return false;
    }

    @Override
    public long addResult(String test, JsonObject content) throws IOException {
        if (full) throw new IOException("disk full");
        results.add(new Result(results.size() + 1, Instant.EPOCH, test, content));
        return results.size();
    }

    @Override
    public void replaceResult(long number, JsonObject content) throws IOException {
        if (full) throw new IOException("disk full");
        Result old = results.get((int) number - 1);
        results.set((int) number - 1, new Result(number, old.time(), old.test(), content));
    }

    @Override
    public List<Result> results() {
        return results;
    }
}
