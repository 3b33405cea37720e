package sinew.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static sinew.report.chart.Markup.escape;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import sinew.report.Block.Cell;

/** Writes one report as HTML. */
final class Page {
    /** A longer list in the provenance is folded away. */
    private static final int MOST_SHOWN = 16;

    private final StringBuilder out = new StringBuilder();
    private int figures;
    private int tables;

    String write(Report report) {
        out.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        element("title", report.title());
        out.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n");
        element("h1", report.title());
        list("findings", "Findings", report.findings());
        list("notes", "Notes on this run", report.notes());
        report.blocks().forEach(this::block);
        element("h2", "Where this came from");
        out.append("<div class=\"provenance\">");
        value(report.provenance());
        out.append("</div>\n<p>");
        download("report.json", "application/json", report.json().toString(), "Save every number as JSON");
        return out.append("</p>\n</body>\n</html>\n").toString();
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void element(String tag, String text) {
        out.append("<" + tag + ">").append(escape(text)).append("</" + tag + ">\n");
    }

    private void list(String kind, String heading, List<String> items) {
        if (items.isEmpty()) return;
        out.append("<section class=\"" + kind + "\">");
        element("h2", heading);
        out.append("<ul>\n");
        items.forEach(item -> element("li", item));
        out.append("</ul></section>\n");
    }

    private void block(Block block) {
        if (block instanceof Block.Heading heading) element("h2", heading.text());
        else if (block instanceof Block.Paragraph paragraph) element("p", paragraph.text());
        else if (block instanceof Block.Figure figure) figure(figure);
        else if (block instanceof Block.Table table) table(table);
    }

    private void figure(Block.Figure figure) {
        String svg = figure.chart().svg();
        out.append("<figure><div class=\"wide\">").append(svg).append("</div>\n<figcaption>");
        caption("Figure " + ++figures, figure.caption());
        String alone = "<svg xmlns=\"http://www.w3.org/2000/svg\"" + svg.substring("<svg".length());
        download("figure-" + figures + ".svg", "image/svg+xml", alone, "Save as SVG");
        out.append("</figcaption></figure>\n");
    }

    private void caption(String number, String text) {
        out.append("<b>").append(number).append(".</b> ").append(escape(text)).append(' ');
    }

    private void download(String name, String type, String content, String text) {
        out.append("<a download=\"" + name + "\" href=\"data:" + type + ";base64,");
        out.append(Base64.getEncoder().encodeToString(content.getBytes(UTF_8)));
        out.append("\">").append(text).append("</a>");
    }

    private void table(Block.Table table) {
        out.append("<figure><figcaption>");
        caption("Table " + ++tables, table.caption());
        out.append("</figcaption><div class=\"wide\"><table>\n<thead><tr>");
        for (int c = 0; c < table.columns().size(); c++) {
            boolean numeric =
                    !table.rows().isEmpty() && table.rows().get(0).get(c).numeric();
            cell("th", table.columns().get(c), numeric);
        }
        out.append("</tr></thead>\n");
        for (List<Cell> row : table.rows()) {
            out.append("<tr>");
            row.forEach(cell -> cell("td", cell.text(), cell.numeric()));
            out.append("</tr>\n");
        }
        out.append("</table></div></figure>\n");
    }

    private void cell(String tag, String text, boolean numeric) {
        out.append("<" + tag + (numeric ? " class=\"number\">" : ">"));
        out.append(escape(text)).append("</" + tag + ">");
    }

    private void value(JsonElement value) {
        if (value instanceof JsonObject object) members(object);
        else if (value instanceof JsonArray array) items(array);
        else out.append(escape(inline(value)));
    }

    private void members(JsonObject object) {
        out.append("<dl>");
        object.asMap().forEach((key, member) -> {
            element("dt", key.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
            out.append("<dd>");
            if (key.equals("arguments") && member instanceof JsonArray words) element("code", commandLine(words));
            else value(member);
            out.append("</dd>\n");
        });
        out.append("</dl>");
    }

    /** As it can be pasted into a shell. */
    private static String commandLine(JsonArray words) {
        return words.asList().stream()
                .map(Page::inline)
                .map(word -> word.matches("[\\w./:=+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "sinew ", ""));
    }

    private void items(JsonArray array) {
        boolean folded = array.size() > MOST_SHOWN;
        if (folded) out.append("<details><summary>").append(array.size()).append(" in all</summary>");
        array.forEach(item -> element("div", inline(item)));
        if (folded) out.append("</details>");
    }

    private static String inline(JsonElement value) {
        if (value.isJsonNull()) return "–";
        if (value.isJsonPrimitive()) return value.getAsString();
        List<JsonElement> parts = value instanceof JsonObject object
                ? List.copyOf(object.asMap().values())
                : value.getAsJsonArray().asList();
        return String.join(" · ", parts.stream().map(Page::inline).toList());
    }
}
