package sinew.authoring;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sinew.api.Settings;
import sinew.core.plugin.Kind;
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

    /** True if it could not be made at all with its settings. The testkit words it so. */
    boolean refused() {
        return outcomes.values().stream().anyMatch(outcome -> outcome.reason().startsWith("it refused every signal"));
    }

    /** Says which checks could not run and how to let them, since a pass without them shows little. */
    Optional<String> omission() {
        List<Outcome> skipped = skipped();
        if (skipped.isEmpty() || firstFailure().isPresent()) return Optional.empty();
        String remedy = plugin.kind() == Kind.FORMAT
                ? "Give it one with --sample FILE."
                : "Give settings with --with " + plugin.id() + ":KEY=VALUE.";
        if (plugin.kind() == Kind.OUTPUT) remedy += " It is then sent decisions, so a real hand may move.";
        return Optional.of(plugin + " is only partly checked: " + skipped.size() + " of " + outcomes.size()
                + " checks were skipped, as " + skipped.get(0).reason() + ". " + remedy);
    }

    private List<Outcome> skipped() {
        return outcomes.values().stream()
                .filter(outcome -> outcome.status() == Status.SKIPPED)
                .toList();
    }

    String text() {
        StringBuilder text = new StringBuilder(plugin + " (" + plugin.bundle() + ")\n");
        outcomes.forEach((name, outcome) -> text.append(String.format(
                Locale.ROOT,
                "  %-8s%s%s\n",
                word(outcome.status()),
                name,
                outcome.reason().isEmpty() ? "" : ": " + outcome.reason())));
        return text.toString();
    }

    private static String word(Status status) {
        return switch (status) {
            case FAILED -> "FAILED";
            case INAPPLICABLE -> "n/a";
            default -> Settings.spelling(status);
        };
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
        json.addProperty("complete", skipped().isEmpty());
        json.add("checks", checks);
        return json;
    }
}
