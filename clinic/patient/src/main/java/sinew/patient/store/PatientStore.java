package sinew.patient.store;

import static sinew.core.store.JsonForms.field;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import sinew.api.BadInputException;
import sinew.core.bundle.JarRef;
import sinew.core.calibration.CalibrationSet.Wearing;
import sinew.core.configuration.Revision;
import sinew.core.session.PatientRecord;
import sinew.core.store.JsonForms;
import sinew.core.store.ModelJson;

/**
 * What a patient's database holds. Each call is one transaction, and safe on any thread. A damaged database, or one of a
 * newer format, is refused with a {@code BadInputException}.
 */
public final class PatientStore {
    /** Checking a larger file whole would delay the hand. What is read of it is checked all the same. */
    private static final long QUICKLY_CHECKED_BYTES = 32 << 20;

    private final Database database;
    private final RawSignal raw = new RawSignal();

    public PatientStore(Path file) {
        database = new Database(file);
    }

    public Path file() {
        return database.file();
    }

    public void create(Profile profile) throws IOException {
        database.create(sql -> put(profile, sql, raw.in(sql)));
    }

    public Profile profile() throws IOException {
        return database.read(sql -> SettingsJson.profile(
                sql.json("SELECT content FROM profile").orElseThrow(), new ModelJson(raw.in(sql))));
    }

    /** Stores the profile together with these revisions, which come oldest first. */
    public void save(Profile profile, List<Revision> revisions) throws IOException {
        record Saved(RawSignal.View tables, boolean turnedNarrow) {}
        Saved saved = database.write(sql -> {
            long before = Database.version(sql);
            RawSignal.View view = raw.in(sql);
            revisions.forEach(new Revisions(sql, view)::put);
            put(profile, sql, view);
            return new Saved(view, before < Database.NARROW && Database.version(sql) >= Database.NARROW);
        });
        saved.tables().committed();
        if (saved.turnedNarrow()) narrowEarlierSignal();
    }

    /** Earlier releases can no longer open the database, so there is no reason to keep their wide samples. */
    private void narrowEarlierSignal() {
        try {
            RawSignal.narrowAll(database);
        } catch (IOException | BadInputException e) {
            // The change itself is stored. Both forms are read, so a full disk or a damaged table costs only room.
        }
    }

    private static void put(Profile profile, Sql sql, RawSignal.View tables) {
        Database.admit(profile.pipeline().files(), sql);
        // An earlier release would record without a limit.
        if (profile.recent().isPresent()) Database.raiseVersion(Database.NARROW, sql);
        sql.run(
                "INSERT OR REPLACE INTO profile VALUES (1, ?)",
                SettingsJson.of(profile, new ModelJson(tables)).toString());
    }

    /** The latest revision, whole. There is none before the first session. */
    public Optional<Revision> latest() throws IOException {
        return database.read(sql -> {
            Revisions revisions = new Revisions(sql, raw.in(sql));
            return revisions.find(revisions.latestNumber());
        });
    }

    /** Any revision, whole. */
    public Optional<Revision> revision(int number) throws IOException {
        return database.read(sql -> new Revisions(sql, raw.in(sql)).find(number));
    }

    /** The latest revisions, oldest first, for listing: they lack their fits, their frames and their files' bytes. */
    public List<Revision> outlines(int count) throws IOException {
        return database.read(sql -> new Revisions(sql, RawSignal.OUTLINE).latest(count));
    }

    /** The jars of the bundle set and of every revision. */
    public Set<JarRef> jarsEverUsed() throws IOException {
        Set<JarRef> jars = new LinkedHashSet<>(profile().bundles());
        database.read(sql -> sql.all(
                        "SELECT DISTINCT jars FROM revision",
                        row -> JsonForms.list(JsonParser.parseString(row.getString(1)), SettingsJson::jar)))
                .forEach(jars::addAll);
        return jars;
    }

    /** The sessions that have repetitions, retired ones included, by number. Each is read when it is asked for. */
    public Map<Integer, Supplier<Wearing>> sessions() throws IOException {
        return database.read(sql -> {
            Revisions revisions = new Revisions(sql, RawSignal.OUTLINE);
            Map<Integer, Supplier<Wearing>> sessions = new TreeMap<>();
            revisions.stored(revisions.latestNumber()).ifPresent(json -> {
                JsonElement folded = field(json, Revisions.CALIBRATION);
                CalibrationSessions wearings = new CalibrationSessions(sql);
                wearings.rowsWithRetired(folded, JsonForms.signal(field(json, "signal")))
                        .forEach((number, row) -> {
                            JsonObject alone = wearings.alone(folded, row);
                            sessions.put(number, () -> wearing(alone));
                        });
            });
            return sessions;
        });
    }

    private Wearing wearing(JsonObject calibration) {
        try {
            return database.read(
                    sql -> new ModelJson(raw.in(sql)).calibration(calibration).present());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long addResult(String test, JsonObject content) throws IOException {
        return database.write(sql -> sql.insert(
                "INSERT INTO result (time, test, content) VALUES (?, ?, ?)",
                Instant.now().toString(),
                test,
                content.toString()));
    }

    public void replaceResult(long number, JsonObject content) throws IOException {
        Optional<Long> replaced = database.write(sql -> sql.number(
                "UPDATE result SET content = ? WHERE number = ? RETURNING number", content.toString(), number));
        if (replaced.isEmpty()) throw new IOException("there is no result " + number + " in " + file());
    }

    /** Oldest first. */
    public List<PatientRecord.Result> results() throws IOException {
        return database.read(sql -> sql.all(
                "SELECT * FROM result ORDER BY number",
                row -> new PatientRecord.Result(
                        row.getLong("number"),
                        Instant.parse(row.getString("time")),
                        row.getString("test"),
                        JsonParser.parseString(row.getString("content")).getAsJsonObject())));
    }

    /** Reads every page and checks every checksum. */
    public void verify() throws IOException {
        database.read(sql -> {
            String verdict =
                    sql.first("PRAGMA quick_check(1)", row -> row.getString(1)).orElseThrow();
            if (!verdict.equals("ok")) throw new BadInputException(verdict.replaceAll("(?s).*\\*\\*\\*\\s*", ""));
            return sql.all(
                    "SELECT checksum, content FROM shelf UNION ALL SELECT checksum, content FROM wearing"
                            + " UNION ALL SELECT checksum, tables FROM fit",
                    row -> Blobs.checked(row, "content").length);
        });
    }

    public void verifyIfQuick() throws IOException {
        if (!Files.isRegularFile(file()) || Files.size(file()) <= QUICKLY_CHECKED_BYTES) verify();
    }

    /** Writes the database as it is at one moment to a new file. */
    public void copyTo(Path copy) throws IOException {
        database.copyTo(copy);
    }
}
