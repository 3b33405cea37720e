package sinew.assessment.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import sinew.api.Settings;
import sinew.core.plugin.Description;
import sinew.core.plugin.Setting;

/** The checked settings of a round, with every default filled in. */
public final class RoundSettings {
    private final Description description;
    private final Map<String, String> texts;

    /** Checks the settings. The automatic seed stands in for a seed of 0. */
    public RoundSettings(Description description, Settings given, long automaticSeed) {
        this.description = description;
        texts = new LinkedHashMap<>(
                description.withDefaults(description.check(given)).values());
        if (integer("seed") == 0) texts.put("seed", Long.toString(automaticSeed));
    }

    public double number(String key) {
        return Double.parseDouble(text(key));
    }

    int integer(String key) {
        return Integer.parseInt(text(key));
    }

    /** The items of a list with commas. */
    List<String> items(String key) {
        return text(key).isBlank()
                ? List.of()
                : Stream.of(text(key).split(",", -1)).map(String::strip).toList();
    }

    /** A list of parts of a joint's range. */
    List<Double> fractions(String key) {
        Setting fraction = CommonSettings.number(key, key, "", "", 0, 0.001, 1);
        return items(key).stream().map(fraction::check).map(Double::valueOf).toList();
    }

    private String text(String key) {
        return Objects.requireNonNull(texts.get(key), key);
    }

    public JsonObject json() {
        JsonObject json = new JsonObject();
        description.settings().forEach(setting -> json.add(setting.key(), json(setting)));
        return json;
    }

    private JsonElement json(Setting setting) {
        String text = text(setting.key());
        return setting.type() == Setting.Type.TEXT ? new JsonPrimitive(text) : new JsonPrimitive(new BigDecimal(text));
    }
}
