package sinew.assessment.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sinew.assessment.Participation;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.PatientRecord;

/** Keeps results in the patient's record, and in memory while there is none or it cannot be written. */
public final class Results {
    private final Supplier<Optional<PatientRecord>> patients;
    private final Consumer<String> warnings;
    private final List<Entry> unsaved = new ArrayList<>();
    private final AtomicInteger changes = new AtomicInteger();

    /** One result, which may be saved again as it grows. */
    public static final class Entry {
        private final String test;
        private final Instant time;
        private JsonObject content = new JsonObject();
        private long number;
        private boolean stored;

        public Entry(String test, Instant time) {
            this.test = test;
            this.time = time;
        }
    }

    public Results(Supplier<Optional<PatientRecord>> patients, Consumer<String> warnings) {
        this.patients = patients;
        this.warnings = warnings;
    }

    /** Stores the entry with this content, and returns it as a whole result. */
    public synchronized JsonObject save(Entry entry, JsonObject content) {
        entry.content = content;
        changes.incrementAndGet();
        if (!unsaved.contains(entry)) unsaved.add(entry);
        flush();
        if (entry.number == 0) entry.number = lastNumber() + 1;
        return whole(entry.number, entry.time, entry.test, content);
    }

    /** Writes what is waiting. It returns false if there is a patient, and something is not stored with them. */
    public synchronized boolean flush() {
        // Stopping a round may interrupt its thread, which would close the file under the write.
        boolean interrupted = Thread.interrupted();
        try {
            Optional<PatientRecord> patient = patients.get();
            while (patient.isPresent() && !unsaved.isEmpty()) {
                write(unsaved.get(0), patient.get());
                unsaved.remove(0);
            }
            return true;
        } catch (IOException e) {
            warnings.accept("results cannot be saved with the patient, so export them with 'results --csv FILE' before"
                    + " the session ends: " + PluginFailure.describe(e));
            return false;
        } finally {
            if (interrupted) Thread.currentThread().interrupt();
        }
    }

    /** The entry that a result came from, so that saving it again replaces the result. */
    public synchronized Entry entryOf(JsonObject result) {
        long number = result.get("number").getAsLong();
        return unsaved.stream()
                .filter(entry -> entry.number == number)
                .findFirst()
                .orElseGet(() -> {
                    Entry entry = new Entry(
                            result.get("test").getAsString(),
                            Instant.parse(result.get("time").getAsString()));
                    entry.number = number;
                    entry.stored = true;
                    return entry;
                });
    }

    private static void write(Entry entry, PatientRecord patient) throws IOException {
        if (entry.stored) patient.replaceResult(entry.number, entry.content);
        else entry.number = patient.addResult(entry.test, entry.content);
        entry.stored = true;
    }

    private long lastNumber() {
        long last = unsaved.stream().mapToLong(entry -> entry.number).max().orElse(0);
        try {
            return Math.max(
                    last,
                    stored().stream()
                            .mapToLong(PatientRecord.Result::number)
                            .max()
                            .orElse(0));
        } catch (IOException unreadable) {
            return last;
        }
    }

    /** How often {@link #save} has been called. */
    public int changes() {
        return changes.get();
    }

    /** Those of tests and forms, oldest first. */
    public JsonArray all() throws IOException {
        JsonArray all = withParticipations();
        all.asList().removeIf(result -> Participation.isOne(result.getAsJsonObject()));
        return all;
    }

    /** The same, with the records of how far the wearer has come in experiments. */
    public synchronized JsonArray withParticipations() throws IOException {
        JsonArray all = new JsonArray();
        for (PatientRecord.Result result : stored()) {
            boolean outdated = unsaved.stream().anyMatch(entry -> entry.stored && entry.number == result.number());
            if (!outdated) all.add(whole(result));
        }
        unsaved.forEach(entry -> all.add(whole(entry.number, entry.time, entry.test, entry.content)));
        return all;
    }

    /** How many there are, as far as can be read. */
    public synchronized long count() {
        return lastNumber();
    }

    private List<PatientRecord.Result> stored() throws IOException {
        Optional<PatientRecord> patient = patients.get();
        return patient.isPresent() ? patient.get().results() : List.of();
    }

    public static JsonObject whole(PatientRecord.Result stored) {
        return whole(stored.number(), stored.time(), stored.test(), stored.content());
    }

    private static JsonObject whole(long number, Instant time, String test, JsonObject content) {
        JsonObject json = new JsonObject();
        json.addProperty("number", number);
        json.addProperty("time", time.truncatedTo(ChronoUnit.SECONDS).toString());
        json.addProperty("test", test);
        content.deepCopy().asMap().forEach(json::add);
        return json;
    }
}
