package sinew.report.chart;

import java.util.List;
import sinew.api.Numbers;

/** A drawing under way. Coordinates are pixels from the top left. */
final class Svg {
    static final int WIDTH = 760;
    static final int NARROW = 350;
    static final String INK = "#222222";
    static final String GRID = "#e4e4e4";
    static final double FONT = 12;

    /** No font is at hand to measure, so this is a generous mean. */
    private static final double CHARACTER_WIDTH = 0.58 * FONT;

    private static final int LONGEST_LABEL = 26;

    private final StringBuilder body = new StringBuilder();

    static String shortened(String label) {
        if (label.codePointCount(0, label.length()) <= LONGEST_LABEL) return label;
        return label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    static double widest(List<String> labels) {
        return CHARACTER_WIDTH
                * labels.stream()
                        .mapToInt(label -> shortened(label).length())
                        .max()
                        .orElse(0);
    }

    static String number(double value) {
        return Numbers.plain(Math.round(value * 10) / 10.0);
    }

    static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    /** An empty element, with the names and values of its attributes in turn. */
    void shape(String name, Object... attributes) {
        open(name, attributes).append("/>");
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        shape("path", "d", "M" + point(x1, y1) + "L" + point(x2, y2), "stroke", colour);
    }

    void rectangle(double x, double y, double width, double height, String fill, String stroke) {
        shape("rect", "x", x, "y", y, "width", width, "height", height, "fill", fill, "stroke", stroke);
    }

    /** Text whose middle is at the height {@code y}. */
    void text(double x, double y, String anchor, String text, Object... attributes) {
        open("text", "x", x, "y", y, "dy", "0.35em", "text-anchor", anchor);
        add(attributes).append('>').append(Markup.escape(text)).append("</text>");
    }

    void uprightText(double x, double y, String anchor, String text, double font) {
        text(x, y, anchor, text, "font-size", font, "transform", "rotate(-90 " + point(x, y) + ")");
    }

    private StringBuilder open(String name, Object... attributes) {
        body.append('<').append(name);
        return add(attributes);
    }

    private StringBuilder add(Object... attributes) {
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1] instanceof Double real ? number(real) : attributes[i + 1].toString();
            body.append(' ').append(attributes[i]).append("=\"");
            body.append(Markup.escape(value)).append('"');
        }
        return body;
    }

    String finish(double height, String description) {
        return finish("", WIDTH, height, description);
    }

    /** For a drawing that is {@link #NARROW}. */
    String finishNarrow(double height, String description) {
        return finish(" class=\"narrow\"", NARROW, height, description);
    }

    private String finish(String attributes, double width, double height, String description) {
        return "<svg" + attributes + " viewBox=\"0 0 " + point(width, height) + "\" role=\"img\" aria-label=\""
                + Markup.escape(description) + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\""
                + number(FONT) + "\" fill=\"" + INK + "\">" + body + "</svg>";
    }
}
