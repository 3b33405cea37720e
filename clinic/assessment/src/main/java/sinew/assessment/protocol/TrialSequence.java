package sinew.assessment.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import sinew.api.Positions;
import sinew.assessment.trial.Trial;
import sinew.core.store.JsonForms;
import sinew.report.chart.Json;

/**
 * The trials of one round. Each is made when it is due, since a target depends on where the last one left the hand. The
 * round is scored from its trials as they are stored, so that another process can go on with it.
 */
public final class TrialSequence {
    private final int length;
    private final List<String> notes;
    private final Function<Positions, ? extends Trial> source;
    private final BiConsumer<TrialTable, JsonObject> scoring;
    private final JsonArray earlier = new JsonArray();
    private final List<Trial> begun = new ArrayList<>();

    TrialSequence(
            int length,
            List<String> notes,
            Function<Positions, ? extends Trial> source,
            BiConsumer<TrialTable, JsonObject> scoring) {
        this.length = length;
        this.notes = List.copyOf(notes);
        this.source = source;
        this.scoring = scoring;
    }

    public int length() {
        return length;
    }

    /** What a reader of the scores must know. */
    public List<String> notes() {
        return notes;
    }

    /** Takes over stored trials before the first of its own. Their targets are drawn again, so that none comes twice. */
    public void restore(JsonArray trials, Positions present) {
        for (JsonElement trial : trials) {
            Map<String, Double> start = trial.getAsJsonObject().get("start") instanceof JsonObject joints
                    ? JsonForms.positions(joints)
                    : Map.of();
            Trial unused = source.apply(
                    Positions.of(present.limb(), joint -> start.getOrDefault(joint.id(), present.position(joint))));
            earlier.add(trial);
        }
    }

    public Trial next(Positions from) {
        Trial trial = source.apply(from);
        begun.add(trial);
        return trial;
    }

    /** The scores of the finished trials together. */
    public JsonObject scores() {
        TrialTable finished = TrialTable.of(trials());
        JsonObject json = new JsonObject();
        json.add("completionRate", Json.number(finished.mean("success")));
        finished.addMeans(json, "completionTime");
        scoring.accept(finished, json);
        return json;
    }

    /** Each finished trial, with its own scores. */
    public JsonArray trials() {
        JsonArray trials = earlier.deepCopy();
        for (Trial trial : begun) {
            if (!trial.isOver()) continue;
            JsonObject json = new JsonObject();
            json.addProperty("trial", trials.size() + 1);
            describe(trial, json);
            trials.add(json);
        }
        return trials;
    }

    /** Adds what a finished trial asked, and its scores. */
    public static void describe(Trial trial, JsonObject json) {
        json.addProperty("success", trial.succeeded());
        json.add("completionTime", Json.number(trial.completionTime()));
        trial.describe(json);
    }
}
