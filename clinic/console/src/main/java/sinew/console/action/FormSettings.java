package sinew.console.action;

import java.util.Map;
import sinew.api.Settings;
import sinew.console.http.Body;
import sinew.console.http.Refusal;
import sinew.core.plugin.Description;
import sinew.core.plugin.Setting;

/** The settings of a form, each checked by itself, so that a refusal names its field. */
final class FormSettings {
    private FormSettings() {}

    /** @param place what comes before a key in the field's name, such as {@code filter.1.} */
    static Settings read(Body body, Description description, String place) {
        Map<String, String> given = body.settings("settings");
        for (Setting setting : description.settings()) {
            String value = given.get(setting.key());
            if (value != null) {
                Refusal.checking(place + setting.key(), () -> setting.check(value));
            } else if (setting.defaultValue().isEmpty()) {
                throw Refusal.at(place + setting.key(), setting.key() + " is required");
            }
        }
        return description.check(new Settings(given));
    }
}
