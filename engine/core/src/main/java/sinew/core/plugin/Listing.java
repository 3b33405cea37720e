package sinew.core.plugin;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import sinew.api.Numbers;
import sinew.api.Settings;

/** Plug-ins as the command line, the shell and the console list them. */
public final class Listing {
    private Listing() {}

    public static JsonArray json(List<Plugin> plugins) {
        JsonArray all = new JsonArray();
        for (Plugin plugin : plugins) {
            JsonArray settings = new JsonArray();
            plugin.description().settings().forEach(setting -> settings.add(json(setting)));
            JsonObject json = new JsonObject();
            json.addProperty("kind", plugin.kind().toString());
            json.addProperty("id", plugin.id());
            json.addProperty("bundle", plugin.bundle().symbolicName());
            json.addProperty("version", plugin.bundle().version());
            json.addProperty("description", plugin.description().summary());
            json.add("settings", settings);
            all.add(json);
        }
        return all;
    }

    public static JsonObject json(Setting setting) {
        JsonArray options = new JsonArray();
        setting.options().forEach(options::add);
        JsonObject json = new JsonObject();
        json.addProperty("key", setting.key());
        json.addProperty("name", setting.name());
        json.addProperty("description", setting.description());
        json.addProperty("type", Settings.spelling(setting.type()));
        json.addProperty("unit", setting.unit());
        json.addProperty("default", setting.defaultValue().orElse(null));
        json.add("min", json(setting.min()));
        json.add("max", json(setting.max()));
        json.add("options", options);
        return json;
    }

    private static JsonElement json(OptionalDouble limit) {
        return limit.isEmpty()
                ? JsonNull.INSTANCE
                : new JsonPrimitive(new BigDecimal(Numbers.plain(limit.getAsDouble())));
    }

    /** A line for each plug-in. */
    public static String table(List<Plugin> plugins) {
        StringBuilder text = new StringBuilder(row("KIND", "ID", "BUNDLE", "SETTINGS"));
        for (Plugin plugin : plugins) {
            String settings =
                    plugin.description().settings().stream().map(Setting::key).collect(Collectors.joining(", "));
            text.append(
                    row(plugin.kind().toString(), plugin.id(), plugin.bundle().toString(), settings));
        }
        return text.toString();
    }

    private static String row(String kind, String id, String bundle, String settings) {
        return String.format("%-10s  %-15s  %-38s  %s", kind, id, bundle, settings)
                        .stripTrailing() + "\n";
    }

    /** All that a plug-in says of itself. */
    public static String details(Plugin plugin) {
        StringBuilder text = new StringBuilder(plugin + " (" + plugin.bundle() + ")\n");
        text.append("  ").append(plugin.description().summary()).append('\n');
        for (Setting setting : plugin.description().settings()) {
            String value =
                    setting.defaultValue().map(fallback -> "=" + fallback).orElse(" (required)");
            String unit = setting.unit().isEmpty() ? "" : " [" + setting.unit() + "]";
            String options =
                    setting.options().isEmpty() ? "" : " One of: " + String.join(", ", setting.options()) + ".";
            String meaning = setting.description().isEmpty() ? setting.name() : setting.description();
            text.append(String.format("    %-24s %s%s\n", setting.key() + value + unit, meaning, options));
        }
        return text.toString();
    }
}
