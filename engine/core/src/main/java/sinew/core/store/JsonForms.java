package sinew.core.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import sinew.api.AuxiliaryStream;
import sinew.api.Layout;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.Signal;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Adjustments.Limit;
import sinew.core.calibration.Realignment;

/** The stored form of small values. Every field is named here, so renaming one in Java breaks no file. */
public final class JsonForms {
    private JsonForms() {}

    public static JsonObject of(Signal signal) {
        JsonObject json = new JsonObject();
        json.addProperty("channels", signal.channels());
        json.addProperty("rate", signal.rate());
        json.addProperty("unit", signal.unit());
        json.addProperty("layout", signal.layout().toString());
        return json;
    }

    public static Signal signal(JsonElement json) {
        int channels = field(json, "channels").getAsInt();
        return new Signal(
                channels,
                field(json, "rate").getAsDouble(),
                text(json, "unit"),
                Layout.parse(text(json, "layout"), channels));
    }

    public static JsonObject of(AuxiliaryStream stream) {
        JsonObject json = new JsonObject();
        json.addProperty("name", stream.name());
        json.add("channels", of(stream.channels()));
        json.addProperty("rate", stream.rate());
        return json;
    }

    /** Those of the object's field {@code streams}, if it has one. */
    public static List<AuxiliaryStream> streams(JsonElement owner) {
        JsonElement streams = owner.getAsJsonObject().get("streams");
        if (streams == null) return List.of();
        return List.copyOf(list(
                streams,
                json -> new AuxiliaryStream(
                        text(json, "name"),
                        list(field(json, "channels"), JsonElement::getAsString),
                        field(json, "rate").getAsDouble())));
    }

    public static JsonObject of(Adjustments adjustments) {
        JsonObject gains = new JsonObject();
        adjustments.gains().forEach(gains::addProperty);
        JsonObject limits = new JsonObject();
        adjustments.limits().forEach((joint, limit) -> {
            JsonObject one = new JsonObject();
            one.addProperty("min", limit.min());
            one.addProperty("max", limit.max());
            one.addProperty("speed", limit.speed());
            limits.add(joint, one);
        });
        JsonObject json = new JsonObject();
        json.add("motions", of(adjustments.motions()));
        json.add("gains", gains);
        json.add("limits", limits);
        return json;
    }

    public static Adjustments adjustments(JsonElement json) {
        Map<String, Limit> limits = map(
                field(json, "limits"),
                limit -> new Limit(
                        field(limit, "min").getAsDouble(),
                        field(limit, "max").getAsDouble(),
                        field(limit, "speed").getAsDouble()));
        return new Adjustments(
                textMap(field(json, "motions")), map(field(json, "gains"), JsonElement::getAsDouble), limits);
    }

    /** A field for each joint. */
    public static JsonObject of(Positions joints) {
        JsonObject json = new JsonObject();
        joints.byId().forEach(json::addProperty);
        return json;
    }

    /** The fields that are numbers, as positions by the ids of their joints. The first three must be there. */
    public static Map<String, Double> positions(JsonElement json) {
        Map<String, Double> positions = new LinkedHashMap<>();
        Limb.DEFAULT
                .axes()
                .forEach(axis -> positions.put(axis.id(), field(json, axis.id()).getAsDouble()));
        json.getAsJsonObject().asMap().forEach((id, value) -> {
            if (value instanceof JsonPrimitive number && number.isNumber()) positions.put(id, number.getAsDouble());
        });
        return positions;
    }

    public static JsonObject of(Realignment turn) {
        JsonObject json = new JsonObject();
        json.addProperty("columns", turn.columns());
        json.addProperty("along", turn.along());
        json.addProperty("across", turn.across());
        if (turn.mirrored()) json.addProperty("mirrored", true);
        json.add("gains", array(turn.gains(), JsonPrimitive::new));
        json.addProperty("envelope", turn.envelope());
        json.addProperty("match", turn.match());
        return json;
    }

    public static Realignment realignment(JsonElement json) {
        return new Realignment(
                field(json, "columns").getAsInt(),
                field(json, "along").getAsDouble(),
                field(json, "across").getAsDouble(),
                json.getAsJsonObject().has("mirrored")
                        && field(json, "mirrored").getAsBoolean(),
                list(field(json, "gains"), JsonElement::getAsDouble),
                field(json, "envelope").getAsBoolean(),
                field(json, "match").getAsDouble());
    }

    public static JsonObject of(Map<String, String> texts) {
        JsonObject json = new JsonObject();
        texts.forEach(json::addProperty);
        return json;
    }

    public static Map<String, String> textMap(JsonElement json) {
        return map(json, JsonElement::getAsString);
    }

    public static JsonArray of(Collection<String> texts) {
        JsonArray json = new JsonArray();
        texts.forEach(json::add);
        return json;
    }

    public static <T> JsonArray array(Collection<T> values, Function<T, JsonElement> form) {
        JsonArray json = new JsonArray();
        values.forEach(value -> json.add(form.apply(value)));
        return json;
    }

    public static <T> List<T> list(JsonElement json, Function<JsonElement, T> reader) {
        return json.getAsJsonArray().asList().stream().map(reader).toList();
    }

    public static <T> Map<String, T> map(JsonElement json, Function<JsonElement, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        json.getAsJsonObject().asMap().forEach((key, value) -> values.put(key, reader.apply(value)));
        return values;
    }

    public static String text(JsonElement json, String name) {
        return field(json, name).getAsString();
    }

    public static JsonElement field(JsonElement json, String name) {
        JsonElement value = json.getAsJsonObject().get(name);
        if (value == null) throw new JsonParseException("'" + name + "' is missing");
        return value;
    }
}
