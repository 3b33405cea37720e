package sinew.assessment.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Csv;
import sinew.api.Numbers;
import sinew.core.store.DurableFiles;

/** Results as one table: a row for each, with an empty {@code trial}, and then a row for each of its trials. */
public final class ResultsCsv {
    private static final String HEADER = "number,time,test,trial";
    private static final List<String> IDENTITY = List.of("number", "time", "test");
    private static final List<String> OF_AN_EXPERIMENT =
            List.of("experiment", "participant", "condition", "part", "block", "round", "step");

    private ResultsCsv() {}

    public static String of(JsonArray results) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (JsonElement element : results) {
            JsonObject result = element.getAsJsonObject().deepCopy();
            JsonElement trials = result.remove("trials");
            rows.add(row(result));
            for (JsonElement trial : trials instanceof JsonArray array ? array : new JsonArray()) {
                Stream.concat(IDENTITY.stream(), OF_AN_EXPERIMENT.stream())
                        .filter(result::has)
                        .forEach(key -> trial.getAsJsonObject().add(key, result.get(key)));
                rows.add(row(trial));
            }
        }
        Set<String> columns = new LinkedHashSet<>(IDENTITY);
        columns.add("trial");
        rows.forEach(row -> columns.addAll(row.keySet()));
        // Columns that release 0.1.0 did not have go last.
        Stream.concat(Stream.of("meanSpeed"), OF_AN_EXPERIMENT.stream())
                .filter(columns::remove)
                .forEach(columns::add);
        StringBuilder csv = new StringBuilder(line(columns.stream()));
        rows.forEach(row -> csv.append(line(columns.stream().map(column -> row.getOrDefault(column, "")))));
        return csv.toString();
    }

    /** It replaces an earlier export, but no other file. */
    public static void export(JsonArray results, Path file) throws IOException {
        if (Files.isDirectory(file) || !Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
            throw new BadInputException("cannot write " + file + ": name a file in a folder that exists");
        }
        if (Files.exists(file) && Files.size(file) > 0 && !isExport(file)) {
            throw new BadInputException(file + " exists and is not an export of results: choose another name");
        }
        byte[] content = of(results).getBytes(UTF_8);
        DurableFiles.replace(file, out -> out.write(content));
    }

    private static boolean isExport(Path file) throws IOException {
        try (var in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER.length()), UTF_8).equals(HEADER);
        }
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
