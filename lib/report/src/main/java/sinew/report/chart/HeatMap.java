package sinew.report.chart;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import sinew.report.chart.Axis.Scale;
import sinew.report.chart.Axis.Tick;

/**
 * A table of values as shades, each with its number where there is room.
 *
 * @param values as {@code values[row][column]}, from the top left. NaN is crossed out
 * @param wholeRange true to shade from 0 to 100 whatever the values, so that several maps can be compared
 */
public record HeatMap(Axis columns, Axis rows, Axis quantity, double[][] values, boolean wholeRange) implements Chart {
    private static final double BAR_ROOM = 90;
    private static final int BAR_STEPS = 40;
    private static final double SMALLEST_NUMBERED = 19;

    public HeatMap(Axis columns, Axis rows, Axis quantity, double[][] values) {
        this(columns, rows, quantity, values, false);
    }

    /** Counts of true against decided labels, as percent of each true label. */
    public static HeatMap confusion(List<String> truths, List<String> decisions, long[][] counts) {
        double[][] shares = Arrays.stream(counts)
                .map(row -> {
                    double total = (double) Arrays.stream(row).sum();
                    return Arrays.stream(row)
                            .mapToDouble(n -> 100.0 * n / total)
                            .toArray();
                })
                .toArray(double[][]::new);
        return new HeatMap(
                Axis.of("Decided label", decisions),
                Axis.of("True label", truths),
                Axis.percent("Share of the true label"),
                shares,
                true);
    }

    @Override
    public String svg() {
        List<String> upwards = new ArrayList<>(rows.categories());
        Collections.reverse(upwards);
        Scale x = columns.fit(DoubleStream.empty(), 0);
        Scale y = Axis.of(rows.title(), upwards).fit(DoubleStream.empty(), 0);
        Scale shades = quantity.fit(
                wholeRange ? DoubleStream.of(0, 100) : Arrays.stream(values).flatMapToDouble(Arrays::stream), 5);
        int count = columns.categories().size();
        double width = Math.min(count > 4 ? 46 : 80, (Svg.WIDTH - Frame.margin(y) - BAR_ROOM) / count);
        double height = Math.max(Math.min(width, 34), 170.0 / values.length);
        double left = (Svg.WIDTH + Frame.margin(y) - BAR_ROOM - width * count) / 2;
        Frame frame = new Frame(left, 10, width * count, height * values.length, x, y);
        Svg svg = new Svg();
        for (int r = 0; r < values.length; r++) {
            for (int c = 0; c < count; c++) {
                drawCell(svg, new Frame(left + c * width, 10 + r * height, width, height, x, shades), values[r][c]);
            }
        }
        frame.drawBorder(svg);
        frame.drawLeftAxis(svg, rows.title());
        drawBar(svg, new Frame(left + frame.width() + 16, 10, 12, Math.min(260, frame.height()), x, shades));
        return svg.finish(
                frame.drawBottomAxis(svg, columns.title()),
                quantity.title() + " by " + rows.title() + " and " + columns.title());
    }

    private static void drawCell(Svg svg, Frame cell, double value) {
        if (Double.isNaN(value)) {
            svg.line(cell.left(), cell.bottom(), cell.left() + cell.width(), cell.top(), Svg.GRID);
            return;
        }
        double share = cell.up().share(value);
        if (share > 0) {
            String shade = Style.shade(share);
            svg.rectangle(cell.left(), cell.top(), cell.width(), cell.height(), shade, shade);
        }
        boolean roomy = cell.width() >= 40;
        if (cell.width() < SMALLEST_NUMBERED || Math.abs(value) < (roomy ? 0.05 : 0.5)) return;
        svg.text(
                cell.left() + cell.width() / 2,
                cell.top() + cell.height() / 2,
                "middle",
                String.format(Locale.ROOT, roomy ? "%.1f" : "%.0f", value),
                "font-size",
                roomy ? 11 : 10,
                "fill",
                share > 0.62 ? "#ffffff" : Svg.INK);
    }

    private void drawBar(Svg svg, Frame bar) {
        double step = bar.height() / BAR_STEPS;
        for (int i = 0; i < BAR_STEPS; i++) {
            String shade = Style.shade(1 - (i + 0.5) / BAR_STEPS);
            svg.rectangle(bar.left(), bar.top() + i * step, bar.width(), step, shade, shade);
        }
        bar.drawBorder(svg);
        double right = bar.left() + bar.width();
        for (Tick tick : bar.up().ticks()) {
            svg.line(right, bar.y(tick.value()), right + 3, bar.y(tick.value()), Svg.INK);
            svg.text(right + 6, bar.y(tick.value()), "start", tick.label());
        }
        double titleAt = right + Svg.widest(bar.up().labels()) + 18;
        svg.uprightText(titleAt, bar.top() + bar.height() / 2, "middle", quantity.title(), Svg.FONT);
    }

    @Override
    public JsonObject data() {
        JsonObject json = new JsonObject();
        json.addProperty("x", columns.title());
        json.addProperty("y", rows.title());
        json.addProperty("value", quantity.title());
        json.add("columns", Json.texts(columns.categories()));
        json.add("rows", Json.texts(rows.categories()));
        json.add("values", Json.array(Arrays.asList(values), Json::numbers));
        return json;
    }
}
