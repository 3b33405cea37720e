package sinew.core.pipeline;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.Numbers;

/** Reads and writes the description of a prosthesis. Each refusal names its place, such as {@code joints[2].id}. */
public final class LimbJson {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]{0,39}");
    private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");
    private static final int DEEPEST = 4;

    /** A joint's id becomes a column of outputs and recordings, and a field of the status, beside these. */
    private static final Set<String> COLUMNS = Stream.concat(
                    PipelineSpec.OPTIONS.stream(),
                    Stream.of(
                            ("sample state label confidence grip acted speed scores cause imposed still late event held reason"
                                            + " samples lostsamples decisions device signal labels badchannels channelfaults latencymicros"
                                            + " adapting drift outputs shadow stuckthreads recording joints touch auxiliary")
                                    .split(" ")))
            .collect(Collectors.toUnmodifiableSet());

    private final String source;
    private final List<Axis> axes = new ArrayList<>(Limb.DEFAULT.axes());
    private final Map<String, String> jointPlaces = new HashMap<>();
    private final Map<String, String> motionPlaces = new HashMap<>();

    private LimbJson(String source) {
        this.source = source;
        Motion.names().forEach(motion -> motionPlaces.put(motion, "every prosthesis"));
        motionPlaces.put("none", "'map', for no motion");
    }

    /** A limb that has that name unless the text gives one. Messages begin with {@code source}. */
    static Limb read(String text, String name, String source) {
        LimbJson reader = new LimbJson(source);
        try (JsonReader json = new JsonReader(new StringReader(text))) {
            json.setStrictness(Strictness.STRICT);
            JsonElement whole = reader.value(json, 0);
            if (json.peek() != JsonToken.END_DOCUMENT) throw new IOException(json.toString());
            return reader.limb(whole, name);
        } catch (IOException | JsonParseException e) {
            Matcher where = POSITION.matcher(String.valueOf(e.getMessage()));
            throw new BadInputException(
                    source + " is not valid JSON" + (where.find() ? ", at " + where.group() : ""), e);
        }
    }

    /** Gson's own parser lets the last of two equal keys win. */
    private JsonElement value(JsonReader json, int depth) throws IOException {
        JsonToken next = json.peek();
        if (next != JsonToken.BEGIN_OBJECT && next != JsonToken.BEGIN_ARRAY) return JsonParser.parseReader(json);
        if (depth > DEEPEST) throw refusal(placeOf(json), "is nested too deeply");
        if (next == JsonToken.BEGIN_ARRAY) {
            JsonArray array = new JsonArray();
            for (json.beginArray(); json.hasNext(); ) array.add(value(json, depth + 1));
            json.endArray();
            return array;
        }
        JsonObject object = new JsonObject();
        for (json.beginObject(); json.hasNext(); ) {
            String key = json.nextName();
            if (object.has(key)) throw refusal(placeOf(json), "is given twice");
            object.add(key, value(json, depth + 1));
        }
        json.endObject();
        return object;
    }

    private static String placeOf(JsonReader json) {
        return json.getPath().replaceFirst("^\\$\\.?", "");
    }

    private Limb limb(JsonElement whole, String name) {
        JsonObject json = object(whole, "the description", "name", "description", "joints", "grips");
        if (!(json.get("joints") instanceof JsonArray joints)) throw refusal("joints", "must be a list of joints");
        for (int i = 0; i < joints.size(); i++) addJoint(joints.get(i), "joints[" + i + "]");
        Map<String, Map<String, Double>> grips = new LinkedHashMap<>();
        if (json.has("grips"))
            object(json.get("grips"), "grips").asMap().forEach((grip, shape) -> grips.put(grip, shape(grip, shape)));
        String named = json.has("name") ? text(json.get("name"), "name") : name;
        return new Limb(named.replaceAll("\\p{Cc}", " "), axes, grips);
    }

    private void addJoint(JsonElement element, String place) {
        JsonObject json = object(element, place, "id", "towards0", "towards1", "neutral", "min", "max", "speed");
        String id = name(text(json.get("id"), place + ".id"), place + ".id");
        if (COLUMNS.contains(lower(id))) {
            throw refusal(
                    place + ".id",
                    "'" + id + "' is a column of the outputs or a field of the status: choose another name");
        }
        String earlier = jointPlaces.put(lower(id), place);
        if (earlier != null) throw refusal(place + ".id", "repeats the joint '" + id + "' of " + earlier);
        Optional<Axis> basic = Limb.DEFAULT.axis(id);
        if (basic.isEmpty() && axes.size() == Limb.MOST_JOINTS) {
            throw refusal(
                    place,
                    "is one too many: a prosthesis has at most " + Limb.MOST_JOINTS
                            + " joints, with hand, flexion and rotation");
        }
        double min = number(json, "min", place, 0, 1).orElse(0);
        double max = number(json, "max", place, min, 1).orElse(1);
        double speed = number(json, "speed", place, 0.01, Axis.TOP_SPEED).orElse(Axis.TOP_SPEED);
        double neutral = number(json, "neutral", place, min, max)
                .orElseGet(() -> basic.map(axis -> Math.max(min, Math.min(max, axis.neutral())))
                        .orElseThrow(() ->
                                refusal(place + ".neutral", "is missing: say where the joint starts, from 0 to 1")));
        Axis axis = new Axis(
                basic.map(Axis::index).orElse(axes.size()),
                basic.map(Axis::id).orElse(id),
                motion(json, place, -1, basic),
                motion(json, place, 1, basic),
                neutral,
                min,
                max,
                speed);
        if (basic.isPresent()) axes.set(axis.index(), axis);
        else axes.add(axis);
    }

    private String motion(JsonObject json, String joint, int direction, Optional<Axis> basic) {
        String key = direction > 0 ? "towards1" : "towards0";
        String place = joint + "." + key;
        if (basic.isEmpty()) return newMotion(text(json.get(key), place), place);
        String fixed = basic.get().motion(direction);
        if (!json.has(key) || text(json.get(key), place).equals(fixed)) return fixed;
        throw refusal(
                place,
                "must be '" + fixed + "', or the joint '" + basic.get().id()
                        + "' is repeated: every prosthesis has it");
    }

    private String newMotion(String motion, String place) {
        String earlier = motionPlaces.put(lower(name(motion, place)), place);
        if (earlier != null) throw refusal(place, "repeats the motion '" + motion + "' of " + earlier);
        return motion;
    }

    private Map<String, Double> shape(String grip, JsonElement element) {
        String place = "grips." + grip;
        if (!Motion.GRIPS.contains(grip)) newMotion(grip, place);
        JsonObject json = object(element, place);
        Map<String, Double> shape = new HashMap<>();
        for (String id : json.keySet()) {
            Axis finger = axes.stream()
                    .filter(axis -> axis.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> refusal(place + "." + id, "is a joint that the description does not have"));
            if (!finger.further()) throw refusal(place + "." + id, "is no finger: a grip names only further joints");
            shape.put(id, number(json, id, place, 0, 1).orElseThrow());
        }
        return shape;
    }

    /** With no keys given, it may have any. */
    private JsonObject object(JsonElement element, String place, String... keys) {
        if (!(element instanceof JsonObject object)) throw refusal(place, "must be an object, in { }");
        for (String key : object.keySet()) {
            if (keys.length > 0 && !List.of(keys).contains(key)) {
                throw refusal(place, "has the unknown field '" + key + "'; choose from " + String.join(", ", keys));
            }
        }
        return object;
    }

    private String text(@Nullable JsonElement element, String place) {
        if (element instanceof JsonPrimitive value && value.isString()) return value.getAsString();
        throw refusal(place, element == null ? "is missing" : "must be a text, in quotes");
    }

    private String name(String text, String place) {
        if (NAME.matcher(text).matches()) return text;
        throw refusal(place, "must be a letter and then up to 39 letters, digits, - or _, not '" + text + "'");
    }

    private OptionalDouble number(JsonObject json, String key, String place, double least, double most) {
        if (!json.has(key)) return OptionalDouble.empty();
        double number =
                json.get(key) instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN;
        if (number >= least && number <= most) return OptionalDouble.of(number + 0.0);
        throw refusal(
                place + "." + key,
                "must be a number from " + Numbers.plain(least) + " to " + Numbers.plain(most) + ", not "
                        + json.get(key));
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private BadInputException refusal(String place, String problem) {
        return new BadInputException(source + ": " + place + " " + problem);
    }

    /** The whole description, with every default written out. */
    public static JsonObject of(Limb limb) {
        JsonArray joints = new JsonArray();
        for (Axis axis : limb.axes()) {
            JsonObject joint = new JsonObject();
            joint.addProperty("id", axis.id());
            joint.addProperty("towards0", axis.towards0());
            joint.addProperty("towards1", axis.towards1());
            joint.addProperty("neutral", axis.neutral());
            joint.addProperty("min", axis.min());
            joint.addProperty("max", axis.max());
            joint.addProperty("speed", axis.speed());
            joints.add(joint);
        }
        JsonObject grips = new JsonObject();
        for (String grip : limb.grips()) {
            JsonObject shape = new JsonObject();
            new TreeMap<>(limb.shape(grip)).forEach(shape::addProperty);
            grips.add(grip, shape);
        }
        JsonObject json = new JsonObject();
        json.addProperty("name", limb.name());
        json.add("joints", joints);
        json.add("grips", grips);
        return json;
    }
}
