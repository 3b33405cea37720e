package sinew.core.store;

import static sinew.core.store.JsonForms.field;
import static sinew.core.store.JsonForms.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sinew.api.PlainData;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.CalibrationSet.Kept;
import sinew.core.calibration.CalibrationSet.Wearing;
import sinew.core.calibration.Realignment;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.PinnedFile;
import sinew.core.plugin.PinnedFiles;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.store.SavedModel.Origin;
import sinew.core.training.Gate;
import sinew.core.training.SavedFit;
import sinew.core.training.Scaler;

/** A saved model as JSON, with its large tables kept apart and referred to by number. */
public final class ModelJson {
    private final TableStore tables;

    /** Where the tables are. */
    public interface TableStore {
        long put(double[][] table);

        double[][] get(long number);
    }

    public ModelJson(TableStore tables) {
        this.tables = tables;
    }

    public JsonObject of(SavedModel model) {
        JsonObject json = new JsonObject();
        json.add("signal", JsonForms.of(model.signal()));
        if (!model.channelNames().isEmpty()) json.add("channelNames", JsonForms.of(model.channelNames()));
        json.add("pipeline", JsonForms.of(model.pipeline().toOptions()));
        addFiles(model.pipeline().files(), json);
        json.add("plugins", JsonForms.array(model.plugins(), ModelJson::of));
        json.add("labels", JsonForms.of(model.calibration().labels()));
        json.add("fitting", JsonForms.of(model.adjustments()));
        model.fit().ifPresent(fit -> json.add("fit", of(fit)));
        json.add("calibration", of(model.calibration()));
        return json;
    }

    public SavedModel model(JsonObject json) {
        SavedModel model = new SavedModel(
                JsonForms.signal(field(json, "signal")),
                PipelineSpec.of(JsonForms.textMap(field(json, "pipeline"))).withFiles(files(json)),
                JsonForms.list(field(json, "plugins"), ModelJson::origin),
                calibration(field(json, "calibration")),
                JsonForms.adjustments(field(json, "fitting")),
                Optional.ofNullable(json.get("fit")).map(this::fit),
                json.has("channelNames")
                        ? JsonForms.list(json.get("channelNames"), JsonElement::getAsString)
                        : List.of());
        boolean ragged = model.calibration()
                .kept()
                .flatMap(kept -> Arrays.stream(kept.repetition().frames()))
                .anyMatch(frame -> frame.length != model.signal().channels());
        if (ragged) throw new JsonParseException("its calibration has other channels than its signal");
        return model;
    }

    /** Adds them to the object that has their pipeline, if there are any. */
    public void addFiles(PinnedFiles files, JsonObject owner) {
        JsonObject all = new JsonObject();
        files.byPath().forEach((path, file) -> {
            JsonObject json = new JsonObject();
            json.addProperty("sha256", file.sha256());
            json.addProperty("size", file.size());
            json.add("content", shelve(file.table()));
            all.add(path, json);
        });
        if (!files.isEmpty()) owner.add("files", all);
    }

    public PinnedFiles files(JsonElement owner) {
        JsonElement all = owner.getAsJsonObject().get("files");
        if (all == null) return PinnedFiles.NONE;
        return new PinnedFiles(JsonForms.map(
                all,
                json -> new PinnedFile(
                        text(json, "sha256"), field(json, "size").getAsInt(), table(field(json, "content")))));
    }

    private static JsonObject of(Origin origin) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", origin.kind());
        json.addProperty("id", origin.id());
        json.addProperty("bundle", origin.bundle());
        json.addProperty("version", origin.version());
        return json;
    }

    private static Origin origin(JsonElement json) {
        return new Origin(text(json, "kind"), text(json, "id"), text(json, "bundle"), text(json, "version"));
    }

    public JsonObject of(CalibrationSet calibration) {
        JsonObject json = new JsonObject();
        json.addProperty("nextId", calibration.nextId());
        json.add("sessions", JsonForms.array(calibration.wearings(), wearing -> {
            JsonObject session = new JsonObject();
            session.addProperty("number", wearing.number());
            session.add("repetitions", JsonForms.array(wearing.kept(), this::of));
            if (!wearing.turns().isEmpty()) session.add("turns", JsonForms.array(wearing.turns(), JsonForms::of));
            return session;
        }));
        return json;
    }

    public CalibrationSet calibration(JsonElement json) {
        List<Wearing> wearings = JsonForms.list(
                field(json, "sessions"),
                session -> new Wearing(
                                field(session, "number").getAsInt(),
                                JsonForms.list(field(session, "repetitions"), this::kept))
                        .turnedBy(turns(session)));
        if (wearings.isEmpty()) throw new JsonParseException("it has no session");
        return new CalibrationSet(wearings, field(json, "nextId").getAsInt());
    }

    private static List<Realignment> turns(JsonElement session) {
        JsonElement turns = session.getAsJsonObject().get("turns");
        return turns == null ? List.of() : JsonForms.list(turns, JsonForms::realignment);
    }

    private JsonObject of(Kept kept) {
        Repetition repetition = kept.repetition();
        JsonObject json = new JsonObject();
        json.addProperty("id", kept.id());
        json.addProperty("label", repetition.label());
        json.addProperty("origin", repetition.origin());
        json.addProperty("leadIn", repetition.leadIn());
        json.addProperty("trim", repetition.trim());
        json.add("frames", shelve(repetition.frames()));
        if (!repetition.auxiliary().streams().isEmpty()) {
            json.add("streams", JsonForms.array(repetition.auxiliary().streams(), JsonForms::of));
            json.add("auxiliary", shelve(repetition.auxiliary().rows()));
        }
        if (repetition.continuous()) {
            json.add("targetNames", JsonForms.of(repetition.targetNames()));
            json.add("targets", shelve(repetition.targets()));
        }
        return json;
    }

    private Kept kept(JsonElement json) {
        boolean continuous = json.getAsJsonObject().has("targets");
        return new Kept(
                field(json, "id").getAsInt(),
                new Repetition(
                        text(json, "label"),
                        table(field(json, "frames")),
                        field(json, "leadIn").getAsInt(),
                        field(json, "trim").getAsInt(),
                        continuous ? JsonForms.list(field(json, "targetNames"), JsonElement::getAsString) : List.of(),
                        continuous ? table(field(json, "targets")) : Repetition.NO_TARGETS,
                        text(json, "origin"),
                        json.getAsJsonObject().has("auxiliary")
                                ? new AuxiliaryTable(JsonForms.streams(json), table(field(json, "auxiliary")))
                                : AuxiliaryTable.NONE));
    }

    public JsonObject of(SavedFit fit) {
        JsonObject json = new JsonObject();
        json.add("labels", JsonForms.of(fit.labels()));
        json.addProperty("continuous", fit.continuous());
        json.add(
                "scaler",
                shelve(new double[][] {fit.scaler().offsets(), fit.scaler().factors()}));
        fit.gate().ifPresent(gate -> {
            json.add("gate", of(gate.data()));
            json.addProperty("restLabel", gate.restLabel());
        });
        json.add("model", of(fit.model()));
        return json;
    }

    public SavedFit fit(JsonElement json) {
        double[][] scaler = table(field(json, "scaler"));
        return new SavedFit(
                JsonForms.list(field(json, "labels"), JsonElement::getAsString),
                field(json, "continuous").getAsBoolean(),
                new Scaler(scaler[0], scaler[1]),
                Optional.ofNullable(json.getAsJsonObject().get("gate"))
                        .map(gate -> new Gate(data(gate), text(json, "restLabel"))),
                data(field(json, "model")));
    }

    private JsonObject of(PlainData data) {
        JsonObject tables = new JsonObject();
        data.tables().forEach((name, table) -> tables.add(name, shelve(table)));
        JsonObject json = new JsonObject();
        json.addProperty("version", data.version());
        json.add("tables", tables);
        json.add("texts", JsonForms.of(data.texts()));
        return json;
    }

    private PlainData data(JsonElement json) {
        return new PlainData(
                field(json, "version").getAsInt(),
                JsonForms.map(field(json, "tables"), this::table),
                JsonForms.textMap(field(json, "texts")));
    }

    private JsonElement shelve(double[][] table) {
        return new JsonPrimitive(tables.put(table));
    }

    private double[][] table(JsonElement number) {
        return tables.get(number.getAsLong());
    }
}
