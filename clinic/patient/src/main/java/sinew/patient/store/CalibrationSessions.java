package sinew.patient.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static sinew.core.store.JsonForms.field;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.store.JsonForms;
import sinew.core.store.SavedModel;

/**
 * The sessions of calibration. A revision has their row numbers in place of their content, since it shares all but the
 * last with the revision before. A session that the model has stopped using is noted as retired.
 */
final class CalibrationSessions {
    private static final String SESSIONS = "sessions";

    private final Sql sql;
    private final Map<Long, JsonElement> read = new HashMap<>();

    CalibrationSessions(Sql sql) {
        this.sql = sql;
    }

    /** Stores the sessions of a calibration's JSON, and gives it with their row numbers. */
    JsonObject fold(JsonObject calibration) {
        return withSessions(calibration, session -> new JsonPrimitive(store(session.toString())));
    }

    JsonObject unfold(JsonElement folded) {
        return withSessions(folded, row -> content(row.getAsLong()));
    }

    /** The row of each session in use, by the session's number. */
    NavigableMap<Integer, Long> rows(JsonElement folded) {
        NavigableMap<Integer, Long> rows = new TreeMap<>();
        for (long row : JsonForms.list(field(folded, SESSIONS), JsonElement::getAsLong)) {
            rows.put(field(content(row), "number").getAsInt(), row);
        }
        return rows;
    }

    /** A session that goes when the next one starts has only grown old. One that goes otherwise was taken back. */
    void retire(JsonElement before, JsonElement after, Signal signal) {
        NavigableMap<Integer, Long> earlier = rows(before);
        NavigableMap<Integer, Long> present = rows(after);
        int advance = present.lastKey() - earlier.lastKey();
        earlier.keySet().removeAll(present.keySet());
        if (advance == 0)
            earlier.keySet().forEach(session -> sql.run("DELETE FROM retired WHERE session = ?", session));
        if (advance != 1) return;
        earlier.forEach((session, row) -> sql.run(
                "INSERT OR REPLACE INTO retired VALUES (?, ?, ?)",
                session,
                row,
                JsonForms.of(signal).toString()));
    }

    /** Like {@link #rows}, with the retired sessions of that signal and without the empty ones. */
    NavigableMap<Integer, Long> rowsWithRetired(JsonElement folded, Signal signal) {
        record Retired(int session, long row, Signal signal) {}
        NavigableMap<Integer, Long> rows = rows(folded);
        List<Retired> retired = sql.all(
                "SELECT session, wearing, signal FROM retired WHERE session < ?",
                row -> new Retired(
                        row.getInt(1), row.getLong(2), JsonForms.signal(JsonParser.parseString(row.getString(3)))),
                rows.lastKey());
        for (Retired old : retired) {
            if (SavedModel.compatible(old.signal(), signal)) rows.putIfAbsent(old.session(), old.row());
        }
        rows.values()
                .removeIf(row ->
                        field(content(row), "repetitions").getAsJsonArray().isEmpty());
        return rows;
    }

    /** The JSON of a calibration that has this session alone. */
    JsonObject alone(JsonElement folded, long row) {
        JsonObject json = folded.getAsJsonObject().deepCopy();
        json.add(SESSIONS, JsonForms.array(List.of(row), this::content));
        return json;
    }

    private static JsonObject withSessions(JsonElement calibration, Function<JsonElement, JsonElement> change) {
        JsonObject json = new JsonObject();
        calibration.getAsJsonObject().asMap().forEach(json::add);
        json.add(
                SESSIONS,
                JsonForms.array(field(calibration, SESSIONS).getAsJsonArray().asList(), change));
        return json;
    }

    private long store(String content) {
        long checksum = Blobs.checksum(content.getBytes(UTF_8));
        return sql.number("SELECT number FROM wearing WHERE checksum = ? AND content = ?", checksum, content)
                .orElseGet(
                        () -> sql.insert("INSERT INTO wearing (checksum, content) VALUES (?, ?)", checksum, content));
    }

    private JsonElement content(long number) {
        return read.computeIfAbsent(
                number,
                any -> sql.first(
                                "SELECT checksum, content FROM wearing WHERE number = ?",
                                row -> Blobs.checked(row, "content"),
                                number)
                        .map(bytes -> JsonParser.parseString(new String(bytes, UTF_8)))
                        .orElseThrow(() -> new BadInputException("the calibration " + number + " is missing")));
    }
}
