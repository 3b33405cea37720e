package sinew.patient.store;

import static sinew.core.store.JsonForms.field;
import static sinew.core.store.JsonForms.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Optional;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Wiring;
import sinew.core.donning.RealignGestures;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Spec;
import sinew.core.signal.ChannelSelection;
import sinew.core.store.JsonForms;
import sinew.core.store.ModelJson;
import sinew.core.store.RecentLimits;

/** The stored form of a patient's settings. Every field is named here, so renaming one in Java breaks no database. */
public final class SettingsJson {
    private SettingsJson() {}

    public static JsonObject of(JarRef jar) {
        JsonObject json = new JsonObject();
        json.addProperty("symbolicName", jar.symbolicName());
        json.addProperty("version", jar.version());
        json.addProperty("sha256", jar.sha256());
        return json;
    }

    static JarRef jar(JsonElement json) {
        return new JarRef(text(json, "symbolicName"), text(json, "version"), text(json, "sha256"));
    }

    static JsonObject of(Wiring wiring) {
        JsonObject json = new JsonObject();
        wiring.device().ifPresent(device -> json.addProperty("device", device.toString()));
        wiring.channels().ifPresent(channels -> json.addProperty("channels", channels.toString()));
        wiring.auxiliary()
                .ifPresent(
                        any -> json.addProperty("auxiliary", wiring.selection().auxiliaryText()));
        wiring.layout().ifPresent(layout -> json.addProperty("layout", layout));
        wiring.outputs()
                .ifPresent(outputs -> json.add(
                        "outputs",
                        JsonForms.of(outputs.stream().map(Spec::toString).toList())));
        return json;
    }

    static Wiring wiring(JsonElement json) {
        return new Wiring(
                optional(json, "device").map(SettingsJson::spec),
                optional(json, "channels").map(channels -> ChannelSelection.parse(channels.getAsString())),
                optional(json, "auxiliary").map(auxiliary -> ChannelSelection.parseAuxiliary(auxiliary.getAsString())),
                optional(json, "layout").map(JsonElement::getAsString),
                optional(json, "outputs").map(outputs -> JsonForms.list(outputs, SettingsJson::spec)));
    }

    static JsonObject of(Profile profile, ModelJson models) {
        JsonObject json = of(profile.wiring());
        json.add("pipeline", JsonForms.of(profile.pipeline().options()));
        models.addFiles(profile.pipeline().files(), json);
        json.addProperty("created", profile.created().toString());
        json.addProperty("records", profile.records());
        json.addProperty("only", profile.narrow());
        profile.recent().ifPresent(limits -> json.add("recent", of(limits)));
        profile.realign().ifPresent(gestures -> json.addProperty("realign", gestures.toString()));
        json.add("bundles", JsonForms.array(profile.bundles(), SettingsJson::of));
        return json;
    }

    static Profile profile(JsonElement json, ModelJson models) {
        return new Profile(
                Instant.parse(text(json, "created")),
                wiring(json),
                new PipelineRequest(JsonForms.textMap(field(json, "pipeline")), models.files(json)),
                field(json, "records").getAsBoolean(),
                field(json, "only").getAsBoolean(),
                JsonForms.list(field(json, "bundles"), SettingsJson::jar),
                optional(json, "realign").map(gestures -> RealignGestures.parse(gestures.getAsString())),
                optional(json, "recent").map(SettingsJson::limits));
    }

    public static JsonObject of(RecentLimits limits) {
        JsonObject json = new JsonObject();
        json.addProperty("keepHours", limits.hours());
        json.addProperty("keepMegabytes", limits.megabytes());
        return json;
    }

    private static RecentLimits limits(JsonElement json) {
        return new RecentLimits(
                field(json, "keepHours").getAsDouble(),
                field(json, "keepMegabytes").getAsDouble());
    }

    private static Spec spec(JsonElement json) {
        return Spec.parse(json.getAsString());
    }

    private static Optional<JsonElement> optional(JsonElement json, String name) {
        return Optional.ofNullable(json.getAsJsonObject().get(name));
    }
}
