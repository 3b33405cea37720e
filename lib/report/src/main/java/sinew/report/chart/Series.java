package sinew.report.chart;

import com.google.gson.JsonObject;
import java.util.Arrays;

/**
 * Points that belong together. One whose {@code y} is NaN is left out.
 *
 * @param error how far a bar reaches above and below each point, or NaN
 */
public record Series(String name, double[] x, double[] y, double[] error) {
    public static Series of(String name, double[] x, double[] y) {
        double[] none = new double[x.length];
        Arrays.fill(none, Double.NaN);
        return new Series(name, x, y, none);
    }

    JsonObject data() {
        JsonObject json = new JsonObject();
        json.addProperty("name", name);
        json.add("x", Json.numbers(x));
        json.add("y", Json.numbers(y));
        if (Arrays.stream(error).anyMatch(Double::isFinite)) json.add("error", Json.numbers(error));
        return json;
    }
}
