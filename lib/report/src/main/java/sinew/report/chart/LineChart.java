package sinew.report.chart;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sinew.report.chart.Axis.Scale;

/**
 * Series against one axis.
 *
 * @param legend what the series' names are, or empty if they speak for themselves
 */
public record LineChart(Axis across, Axis up, String legend, List<Series> series, Look look) implements Chart {
    public enum Look {
        /** Measured points, joined. */
        POINTS_AND_LINES,
        /** A smooth function. */
        LINES,
        /** Categories that have no order. */
        POINTS
    }

    private static final double HEIGHT = 270;
    private static final double LARGEST_DODGE = 5;
    private static final int CROWDED = 120;

    public static LineChart of(Axis across, Axis up, List<Series> series) {
        return new LineChart(across, up, "", series, Look.POINTS_AND_LINES);
    }

    @Override
    public String svg() {
        Scale x = across.fit(series.stream().flatMapToDouble(one -> Arrays.stream(one.x())), 8);
        Scale y = up.fit(series.stream().flatMapToDouble(LineChart::extent), 7);
        double left = Frame.margin(y);
        Frame frame = new Frame(left, 10, Svg.WIDTH - left - 24, HEIGHT, x, y);
        Svg svg = new Svg();
        frame.drawGrid(svg);
        frame.drawBorder(svg);
        frame.drawLeftAxis(svg, up.title());
        double bottom = frame.drawBottomAxis(svg, across.title());
        for (int i = 0; i < series.size(); i++) draw(svg, frame, series.get(i), Style.of(i), dodge(frame, i));
        List<String> names = series.stream().map(Series::name).toList();
        bottom = new Legend(legend, names, look != Look.POINTS, look != Look.LINES).draw(svg, left, bottom + 2);
        return svg.finish(bottom, up.title() + " against " + across.title());
    }

    private static DoubleStream extent(Series one) {
        return IntStream.range(0, one.y().length)
                .mapToObj(i -> DoubleStream.of(one.y()[i], one.y()[i] - one.error()[i], one.y()[i] + one.error()[i]))
                .flatMapToDouble(values -> values);
    }

    /** Within a category the series stand side by side, so that their bars do not hide each other. */
    private double dodge(Frame frame, int index) {
        if (across.categories().isEmpty()) return 0;
        double room = 0.3 * frame.width() / across.categories().size() / series.size();
        return (look == Look.POINTS ? room : Math.min(LARGEST_DODGE, room)) * (index - (series.size() - 1) / 2.0);
    }

    private void draw(Svg svg, Frame frame, Series one, Style style, double dodge) {
        StringBuilder line = new StringBuilder();
        StringBuilder bars = new StringBuilder();
        StringBuilder markers = new StringBuilder();
        for (int i = 0; i < one.x().length; i++) {
            if (!Double.isFinite(one.y()[i])) continue;
            double x = frame.x(one.x()[i]) + dodge;
            double y = frame.y(one.y()[i]);
            line.append(line.isEmpty() ? 'M' : 'L').append(Svg.point(x, y));
            markers.append(style.markerAt(x, y, one.x().length > 15 ? 2.6 : 3.5));
            if (one.error()[i] > 0) {
                bars.append('M').append(Svg.point(x, frame.y(one.y()[i] - one.error()[i])));
                bars.append('V').append(Svg.number(frame.y(one.y()[i] + one.error()[i])));
            }
        }
        double opacity = series.size() * one.x().length > CROWDED ? 0.2 : 0.5;
        if (!bars.isEmpty()) svg.shape("path", "d", bars, "stroke", style.colour(), "stroke-opacity", opacity);
        if (look != Look.POINTS) stroke(svg, line.toString(), style);
        if (look != Look.LINES) svg.shape("path", "d", markers, "fill", style.colour());
    }

    static void stroke(Svg svg, String path, Style style) {
        String colour = style.colour();
        svg.shape(
                "path",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                1.6,
                "stroke-dasharray",
                style.dashes());
    }

    @Override
    public JsonObject data() {
        JsonObject json = new JsonObject();
        json.addProperty("x", across.title());
        json.addProperty("y", up.title());
        if (!across.categories().isEmpty()) json.add("categories", Json.texts(across.categories()));
        json.add("series", Json.array(series, Series::data));
        return json;
    }
}
