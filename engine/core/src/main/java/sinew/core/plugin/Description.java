package sinew.core.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sinew.api.BadInputException;
import sinew.api.Settings;

/** What a plug-in says of itself: a line for users, and its settings. */
public record Description(String summary, List<Setting> settings) {
    public static final Description NONE = new Description("", List.of());

    public Description {
        settings = List.copyOf(settings);
    }

    /** The settings as the plug-in will read them, if every key and value is right and none is missing. */
    public Settings check(Settings given) {
        Map<String, String> checked = new LinkedHashMap<>();
        given.values().forEach((key, value) -> checked.put(key, setting(key).check(value)));
        for (Setting setting : settings) {
            if (setting.defaultValue().isEmpty() && !checked.containsKey(setting.key())) {
                throw new BadInputException("the setting " + setting.key() + " is required");
            }
        }
        return new Settings(checked);
    }

    /** The given settings with every default written out, so that a later change of default changes nothing. */
    public Settings withDefaults(Settings given) {
        Map<String, String> explicit = new LinkedHashMap<>(given.values());
        settings.forEach(
                setting -> setting.defaultValue().ifPresent(value -> explicit.putIfAbsent(setting.key(), value)));
        return new Settings(explicit);
    }

    private Setting setting(String key) {
        return settings.stream()
                .filter(setting -> setting.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no setting '" + key + "'; " + listing()));
    }

    private String listing() {
        if (settings.isEmpty()) return "it takes none";
        return settings.stream().map(Setting::key).collect(Collectors.joining(", ", "the settings are ", ""));
    }
}
