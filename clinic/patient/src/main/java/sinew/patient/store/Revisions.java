package sinew.patient.store;

import static sinew.core.store.JsonForms.field;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Revision;
import sinew.core.configuration.Wiring;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.store.JsonForms;
import sinew.core.store.ModelJson;

/** The history, within one transaction. */
final class Revisions {
    static final String CALIBRATION = "calibration";

    private final Sql sql;
    private final ModelJson models;
    private final CalibrationSessions wearings;
    private final Map<Map<String, String>, PipelineSpec> pipelines = new HashMap<>();

    Revisions(Sql sql, ModelJson.TableStore tables) {
        this.sql = sql;
        models = new ModelJson(tables);
        wearings = new CalibrationSessions(sql);
    }

    /** Adds a revision, or replaces the one of its number. */
    void put(Revision revision) {
        Configuration configuration = revision.configuration();
        JsonObject calibration = wearings.fold(models.of(configuration.calibration()));
        stored(revision.number() - 1)
                .ifPresent(before -> wearings.retire(field(before, CALIBRATION), calibration, configuration.signal()));

        JsonObject json = SettingsJson.of(Wiring.of(configuration));
        json.add("signal", JsonForms.of(configuration.signal()));
        json.add("pipeline", JsonForms.of(configuration.pipeline().toOptions()));
        models.addFiles(configuration.pipeline().files(), json);
        Database.admit(configuration.pipeline().files(), sql);
        json.add("fitting", JsonForms.of(configuration.adjustments()));
        json.addProperty("adapting", configuration.adapting());
        json.add(CALIBRATION, calibration);
        sql.run(
                "INSERT OR REPLACE INTO revision VALUES (?, ?, ?, ?, ?, ?)",
                revision.number(),
                revision.undoTo(),
                revision.time().toString(),
                revision.description(),
                JsonForms.array(revision.jars(), SettingsJson::of).toString(),
                json.toString());
        new FittedModels(sql).put(revision.number(), revision.fit());
    }

    /** Zero if there is none. */
    int latestNumber() {
        return sql.number("SELECT coalesce(max(number), 0) FROM revision")
                .orElseThrow()
                .intValue();
    }

    Optional<JsonElement> stored(int number) {
        return sql.json("SELECT configuration FROM revision WHERE number = ?", number);
    }

    Optional<Revision> find(int number) {
        return sql.first("SELECT * FROM revision WHERE number = ?", this::revision, number)
                .map(revision -> revision.withFit(new FittedModels(sql).find(number)));
    }

    /** That many of the latest, oldest first, without their fits. */
    List<Revision> latest(int count) {
        return sql.all(
                "SELECT * FROM revision WHERE number > ? ORDER BY number", this::revision, latestNumber() - count);
    }

    private Revision revision(ResultSet row) throws SQLException {
        return new Revision(
                row.getInt("number"),
                row.getInt("undo_to"),
                Instant.parse(row.getString("time")),
                row.getString("description"),
                configuration(JsonParser.parseString(row.getString("configuration"))),
                JsonForms.list(JsonParser.parseString(row.getString("jars")), SettingsJson::jar),
                Optional.empty());
    }

    private Configuration configuration(JsonElement json) {
        Wiring wiring = SettingsJson.wiring(json);
        return new Configuration(
                new DeviceChoice(wiring.device().orElseThrow(), wiring.selection(), wiring.layout()),
                JsonForms.signal(field(json, "signal")),
                pipelines
                        .computeIfAbsent(JsonForms.textMap(field(json, "pipeline")), PipelineSpec::of)
                        .withFiles(models.files(json)),
                models.calibration(wearings.unfold(field(json, CALIBRATION))),
                JsonForms.adjustments(field(json, "fitting")),
                field(json, "adapting").getAsBoolean(),
                wiring.chosenOutputs());
    }
}
