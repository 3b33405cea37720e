package sinew.evaluation.score;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import sinew.report.chart.Json;

/** Results as scripts read them. A figure that is not available is null. */
public final class ResultsJson {
    private ResultsJson() {}

    /** An object with {@code summary}, by strategy, and {@code results}. */
    public static JsonObject of(Results results) {
        JsonObject summary = new JsonObject();
        for (String strategy : results.strategies()) summary.add(strategy, summary(results.ofStrategy(strategy)));

        JsonObject json = new JsonObject();
        json.add("summary", summary);
        json.add("results", Json.array(results.all(), ResultsJson::of));
        return json;
    }

    /** The mean of each figure, and the confusion of all their windows together. */
    private static JsonObject summary(Results results) {
        JsonObject json = new JsonObject();
        addMetrics(json, results::mean);
        addControl(json, results.control());
        json.addProperty("windows", results.windows());
        if (!results.continuous()) json.add("confusion", of(results.confusion()));
        return json;
    }

    private static JsonObject of(Result result) {
        JsonObject json = new JsonObject();
        json.addProperty("subject", result.subject());
        json.addProperty("session", result.session());
        json.addProperty("strategy", result.strategy());
        addMetrics(json, result.score()::get);
        addControl(json, result.control());
        json.addProperty("windows", result.score().windows());
        if (result.score() instanceof Residuals residuals) json.add("targets", of(residuals.targets()));
        return json;
    }

    /** The labels, and a row of counts for each true one. */
    static JsonObject of(Confusion confusion) {
        List<String> labels = confusion.labels();

        JsonArray rows = new JsonArray();
        for (String truth : labels) {

            JsonArray row = new JsonArray();
            labels.forEach(predicted -> row.add(confusion.count(truth, predicted)));
            rows.add(row);
        }
        JsonObject json = new JsonObject();
        json.add("labels", Json.texts(labels));
        json.add("counts", rows);
        return json;
    }

    private static JsonArray of(List<Residuals.Target> targets) {
        JsonArray all = new JsonArray();
        for (Residuals.Target target : targets) {
            JsonObject json = new JsonObject();
            json.addProperty("name", target.name());
            add(json, Metric.R2.key(), target.r2());
            add(json, Metric.RMSE.key(), OptionalDouble.of(target.rmse()));
            all.add(json);
        }
        return all;
    }

    private static void addMetrics(JsonObject json, Function<Metric, OptionalDouble> figures) {
        for (Metric metric : Metric.values()) add(json, metric.key(), figures.apply(metric));
    }

    private static void addControl(JsonObject json, ControlScore score) {
        if (score.isEmpty()) return;
        for (ControlMetric metric : ControlMetric.shownFor(score)) add(json, metric.key, metric.of(score));
        json.addProperty("gestures", score.gestures().size());
        JsonObject shares = new JsonObject();
        for (PlayedBlock.Phase phase : PlayedBlock.Phase.values())
            add(shares, phase.toString(), score.strayShare(phase));
        json.add("strayShare", shares);
    }

    /** Adds a number, or null if there is none. */
    static void add(JsonObject json, String key, OptionalDouble value) {
        boolean available = value.isPresent() && Double.isFinite(value.getAsDouble());
        json.addProperty(key, available ? Double.valueOf(value.getAsDouble()) : null);
    }
}
