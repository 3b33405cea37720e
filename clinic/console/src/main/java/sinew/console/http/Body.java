package sinew.console.http;

import static jakarta.servlet.http.HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;

/** The JSON object that an action is sent. Whatever is wrong with a field is refused in that field's name. */
public final class Body {
    private static final int MOST_BYTES = 64 * 1024;

    private final JsonObject json;

    private Body(JsonObject json) {
        this.json = json;
    }

    public static Body read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        refuseOversized(bytes.length);
        if (bytes.length == 0) return new Body(new JsonObject());
        try {
            if (JsonParser.parseString(new String(bytes, UTF_8)) instanceof JsonObject json) return new Body(json);
            throw new BadInputException("the request must be a JSON object");
        } catch (JsonParseException e) {
            throw new BadInputException("the request is not valid JSON", e);
        }
    }

    static void refuseOversized(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new Refusal(SC_REQUEST_ENTITY_TOO_LARGE, "a request may have at most " + MOST_BYTES + " bytes");
        }
    }

    public Set<String> fields() {
        return json.keySet();
    }

    public boolean has(String field) {
        return json.has(field);
    }

    public boolean isList(String field) {
        return json.get(field) instanceof JsonArray;
    }

    public String text(String field) {
        return text(field, json.get(field));
    }

    /** False if the field is absent. */
    public boolean flag(String field) {
        String value = has(field) ? text(field) : "false";
        if (value.equals("true") || value.equals("false")) return value.equals("true");
        throw Refusal.at(field, field + " must be true or false, not '" + value + "'");
    }

    public double number(String field) {
        return parse(field, text(field));
    }

    public double number(String field, double fallback) {
        return has(field) ? number(field) : fallback;
    }

    public int whole(String field) {
        double number = number(field);
        if (number != (int) number) {
            throw Refusal.at(field, field + " must be a whole number, not '" + text(field) + "'");
        }
        return (int) number;
    }

    public List<String> texts(String field) {
        return list(field).stream().map(item -> text(field, item)).toList();
    }

    public List<Double> numbers(String field) {
        return texts(field).stream().map(text -> parse(field, text)).toList();
    }

    public List<Body> objects(String field) {
        return list(field).stream().map(item -> object(field, item)).toList();
    }

    /** The texts in an object; none if the field is absent. */
    public Map<String, String> settings(String field) {
        Map<String, String> settings = new LinkedHashMap<>();
        if (!has(field)) return settings;
        Body inner = object(field, json.get(field));
        inner.fields().forEach(key -> settings.put(key, inner.text(key)));
        return settings;
    }

    private List<JsonElement> list(String field) {
        if (json.get(field) instanceof JsonArray array) return array.asList();
        throw Refusal.at(field, field + " must be a list");
    }

    private static double parse(String field, String text) {
        try {
            double number = new BigDecimal(text.strip()).doubleValue();
            if (Double.isFinite(number)) return number;
            throw Refusal.at(field, field + " is too large");
        } catch (NumberFormatException e) {
            throw Refusal.at(field, field + " must be a number, not '" + text + "'");
        }
    }

    private static Body object(String field, JsonElement value) {
        if (value instanceof JsonObject object) return new Body(object);
        throw Refusal.at(field, field + " needs a JSON object");
    }

    private static String text(String field, @Nullable JsonElement value) {
        if (value instanceof JsonPrimitive primitive) return primitive.getAsString();
        throw Refusal.at(field, field + " needs a text or a number");
    }
}
