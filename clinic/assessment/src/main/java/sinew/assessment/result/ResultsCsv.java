package sinew.assessment.result;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import sinew.api.Csv;
import sinew.api.Numbers;

/** Results as one table: a row for each, with an empty {@code trial}, and then a row for each of its trials. */
public final class ResultsCsv {
    private static final List<String> IDENTITY = List.of("number", "time", "test");

    private ResultsCsv() {}

    public static String of(JsonArray results) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (JsonElement element : results) {
            JsonObject result = element.getAsJsonObject().deepCopy();
            JsonElement trials = result.remove("trials");
            rows.add(row(result));
            for (JsonElement trial : trials instanceof JsonArray array ? array : new JsonArray()) {
                IDENTITY.forEach(key -> trial.getAsJsonObject().add(key, result.get(key)));
                rows.add(row(trial));
            }
        }
        Set<String> columns = new LinkedHashSet<>(IDENTITY);
        columns.add("trial");
        rows.forEach(row -> columns.addAll(row.keySet()));
        StringBuilder csv = new StringBuilder(line(columns.stream()));
        rows.forEach(row -> csv.append(line(columns.stream().map(column -> row.getOrDefault(column, "")))));
        return csv.toString();
    }

    private static Map<String, String> row(JsonElement json) {
        Map<String, String> row = new LinkedHashMap<>();
        flatten("", json, row);
        return row;
    }

    private static void flatten(String name, JsonElement json, Map<String, String> row) {
        if (json instanceof JsonObject object) {
            object.asMap().forEach((key, value) -> flatten(name.isEmpty() ? key : name + "." + key, value, row));
        } else {
            row.put(name, text(json));
        }
    }

    private static String text(JsonElement json) {
        if (json instanceof JsonArray array) {
            return array.asList().stream().map(ResultsCsv::text).collect(joining(" "));
        }
        if (!json.isJsonPrimitive()) return "";
        return json.getAsJsonPrimitive().isNumber() ? Numbers.plain(json.getAsDouble()) : json.getAsString();
    }

    private static String line(Stream<String> fields) {
        return fields.map(Csv::field).collect(joining(",", "", "\n"));
    }
}
