package sinew.assessment.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import sinew.api.Positions;
import sinew.assessment.trial.Mean;
import sinew.assessment.trial.Trial;
import sinew.report.chart.Json;

/** The trials of one round. Each is made when it is due, since a target depends on where the last one left the hand. */
public final class TrialSequence<T extends Trial> {
    private final int length;
    private final List<String> notes;
    private final Function<Positions, T> source;
    private final BiConsumer<List<T>, JsonObject> scoring;
    private final List<T> begun = new ArrayList<>();

    TrialSequence(
            int length, List<String> notes, Function<Positions, T> source, BiConsumer<List<T>, JsonObject> scoring) {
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

    public Trial next(Positions from) {
        T trial = source.apply(from);
        begun.add(trial);
        return trial;
    }

    /** The scores of the finished trials together. */
    public JsonObject scores() {
        List<T> finished = finished();
        JsonObject json = new JsonObject();
        json.add("completionRate", Json.number(Mean.share(finished, Trial::succeeded)));
        json.add("completionTime", Json.number(Mean.of(finished, Trial::completionTime)));
        scoring.accept(finished, json);
        return json;
    }

    /** Each finished trial, with its own scores. */
    public JsonArray trials() {
        JsonArray trials = new JsonArray();
        for (T trial : finished()) {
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

    private List<T> finished() {
        return begun.stream().filter(Trial::isOver).toList();
    }
}
