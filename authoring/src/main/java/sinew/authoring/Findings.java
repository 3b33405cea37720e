package sinew.authoring;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sinew.api.Settings;
import sinew.core.plugin.Plugin;
import sinew.testkit.Outcome;
import sinew.testkit.Outcome.Status;

/** How each check of one plug-in ended, in the order that they ran. */
record Findings(Plugin plugin, Map<String, Outcome> outcomes) {
    Optional<String> firstFailure() {
        return outcomes.values().stream()
                .filter(outcome -> outcome.status() == Status.FAILED)
                .findFirst()
                .map(outcome -> plugin + " breaks the contract: " + outcome.reason());
    }

    String text() {
        StringBuilder text = new StringBuilder(plugin + " (" + plugin.bundle() + ")\n");
        outcomes.forEach((name, outcome) -> text.append(String.format(
                Locale.ROOT,
                "  %-8s%s%s\n",
                outcome.status() == Status.FAILED ? "FAILED" : Settings.spelling(outcome.status()),
                name,
                outcome.reason().isEmpty() ? "" : ": " + outcome.reason())));
        return text.toString();
    }

    static JsonObject json(List<Findings> all) {
        JsonArray plugins = new JsonArray();
        all.forEach(findings -> plugins.add(findings.json()));
        JsonObject json = new JsonObject();
        json.addProperty(
                "passed",
                all.stream().allMatch(findings -> findings.firstFailure().isEmpty()));
        json.add("plugins", plugins);
        return json;
    }

    private JsonObject json() {
        JsonArray checks = new JsonArray();
        outcomes.forEach((name, outcome) -> {
            JsonObject check = new JsonObject();
            check.addProperty("name", name);
            check.addProperty("status", Settings.spelling(outcome.status()));
            check.addProperty("reason", outcome.reason());
            checks.add(check);
        });
        JsonObject json = new JsonObject();
        json.addProperty("kind", plugin.kind().toString());
        json.addProperty("id", plugin.id());
        json.addProperty("bundle", plugin.bundle().symbolicName());
        json.addProperty("version", plugin.bundle().version());
        json.addProperty("passed", firstFailure().isEmpty());
        json.add("checks", checks);
        return json;
    }
}
