package sinew.console.query;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import sinew.core.session.PatientRecord;
import sinew.core.store.RecordingFolder;

/** Whose session it is, and their recordings. */
public final class PatientJson {
    private PatientJson() {}

    public static JsonObject of(@Nullable PatientRecord patient) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("id", patient == null ? null : patient.patientId());
        json.addProperty("folder", patient == null ? null : patient.recordings().toString());
        json.add("recordings", patient == null ? new JsonArray() : recordings(patient.recordings()));
        return json;
    }

    private static JsonArray recordings(Path folder) throws IOException {
        JsonArray all = new JsonArray();
        for (Path file : new RecordingFolder(folder).all()) {
            try {
                JsonObject json = new JsonObject();
                json.addProperty("name", String.valueOf(file.getFileName()));
                json.addProperty("bytes", Files.size(file));
                json.addProperty("time", Files.getLastModifiedTime(file).toString());
                all.add(json);
            } catch (NoSuchFileException removedMeanwhile) {
                // The flight recorder has just made room.
            }
        }
        return all;
    }
}
