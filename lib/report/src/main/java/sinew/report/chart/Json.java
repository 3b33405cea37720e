package sinew.report.chart;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.function.Function;
import sinew.api.Numbers;

/** Numbers and lists as JSON. */
public final class Json {
    private static final int DIGITS = 6;

    private Json() {}

    /** To six digits, or null for what is not a finite number. */
    public static JsonElement number(double value) {
        return Double.isFinite(value)
                ? new JsonPrimitive(new BigDecimal(Numbers.rounded(value, DIGITS)))
                : JsonNull.INSTANCE;
    }

    public static JsonArray numbers(double[] values) {
        JsonArray array = new JsonArray();
        for (double value : values) array.add(number(value));
        return array;
    }

    public static JsonArray texts(Collection<String> texts) {
        return array(texts, JsonPrimitive::new);
    }

    public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> form) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(form.apply(item)));
        return array;
    }
}
