package sinew.assessment.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import sinew.api.Axis;
import sinew.assessment.trial.Mean;
import sinew.report.chart.Json;

/** Finished trials as they are stored. A mean leaves out what is not available, and counts a success as 1. */
record TrialTable(List<JsonObject> rows) {
    static TrialTable of(JsonArray trials) {
        return new TrialTable(
                trials.asList().stream().map(JsonElement::getAsJsonObject).toList());
    }

    /** The scores of one joint alone. */
    TrialTable of(Axis joint) {
        return new TrialTable(rows.stream()
                .map(row -> row.getAsJsonObject("joints"))
                .filter(joints -> joints.has(joint.id()))
                .map(joints -> joints.getAsJsonObject(joint.id()))
                .toList());
    }

    double mean(String key) {
        return Mean.of(rows, row -> value(row, key));
    }

    double weightedMean(String key, String weight) {
        List<JsonObject> known =
                rows.stream().filter(row -> !Double.isNaN(value(row, key))).toList();
        return Mean.of(known, row -> value(row, key) * value(row, weight)) / new TrialTable(known).mean(weight);
    }

    void addMeans(JsonObject to, String... keys) {
        for (String key : keys) to.add(key, Json.number(mean(key)));
    }

    private static double value(JsonObject row, String key) {
        if (!(row.get(key) instanceof JsonPrimitive value)) return Double.NaN;
        return value.isBoolean() ? (value.getAsBoolean() ? 1 : 0) : value.getAsDouble();
    }
}
