package sinew.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import sinew.api.Numbers;
import sinew.report.chart.Chart;
import sinew.report.chart.Json;

/** A part of a report. All of its strings are plain text. An id is the block's key in the JSON. */
public sealed interface Block {
    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Figure(String id, String caption, Chart chart) implements Block {}

    record Table(String id, String caption, List<String> columns, List<List<Cell>> rows) implements Block {}

    /** A value as it is printed, and as it is. */
    record Cell(String text, JsonElement value) {
        private static final String UNKNOWN = "–";

        public static Cell of(String text) {
            return new Cell(text, new JsonPrimitive(text));
        }

        public static Cell of(long count) {
            return new Cell(Long.toString(count), new JsonPrimitive(count));
        }

        public static Cell of(double value, int decimals) {
            String digits = String.format(Locale.ROOT, "%." + decimals + "f", value);
            String text = digits.matches("-[0.]+") ? digits.substring(1) : digits.replace('-', '−');
            return new Cell(Double.isFinite(value) ? text : UNKNOWN, Json.number(value));
        }

        /** To three significant digits, for a quantity of any size. */
        public static Cell digits(double value) {
            String text = Double.isFinite(value) ? Numbers.rounded(value, 3).replace('-', '−') : UNKNOWN;
            return new Cell(text, Json.number(value));
        }

        public static Cell probability(double p) {
            return p < 0.001 ? new Cell("< 0.001", Json.number(p)) : of(p, 3);
        }

        boolean numeric() {
            return !(value instanceof JsonPrimitive primitive && primitive.isString());
        }
    }
}
