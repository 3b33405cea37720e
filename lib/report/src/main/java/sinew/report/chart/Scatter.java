package sinew.report.chart;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import sinew.report.chart.Axis.Scale;

/** Clouds of points, in panels that share their axes. A name has the same look in every panel. */
public record Scatter(Axis across, Axis up, String legend, List<Panel> panels) implements Chart {
    public record Panel(String title, List<Series> clouds) {}

    private static final double GAP = 22;
    private static final double TITLE = 22;
    private static final double TALLEST = 340;

    @Override
    public String svg() {
        int columns = panels.size() == 4 ? 2 : Math.max(1, Math.min(3, panels.size()));
        Scale x = across.fit(all(Series::x), columns == 1 ? 10 : 6).snugAround(all(Series::x));
        Scale y = up.fit(all(Series::y), 7).snugAround(all(Series::y));
        List<String> names = panels.stream()
                .flatMap(panel -> panel.clouds().stream())
                .map(Series::name)
                .distinct()
                .toList();
        double left = Frame.margin(y);
        double width = (Svg.WIDTH - left) / columns - GAP;
        double height = Math.min(TALLEST, 0.85 * width);
        Svg svg = new Svg();
        double bottom = 0;
        for (int i = 0; i < panels.size(); i++) {
            int row = i / columns;
            Frame frame = new Frame(
                    left + (width + GAP) * (i % columns), TITLE + (height + TITLE + 6) * row, width, height, x, y);
            draw(svg, frame, panels.get(i), names);
            if (i % columns == 0) frame.drawLeftAxis(svg, up.title());
            if (i + columns >= panels.size()) bottom = Math.max(bottom, frame.drawBottomAxis(svg, across.title()));
        }
        bottom = new Legend(legend, names, false, true).draw(svg, left, bottom + 2);
        return svg.finish(bottom, up.title() + " against " + across.title());
    }

    private DoubleStream all(Function<Series, double[]> coordinate) {
        return panels.stream()
                .flatMap(panel -> panel.clouds().stream())
                .map(coordinate)
                .flatMapToDouble(Arrays::stream);
    }

    private void draw(Svg svg, Frame frame, Panel panel, List<String> names) {
        frame.drawBorder(svg);
        svg.text(frame.left(), frame.top() - 10, "start", Svg.shortened(panel.title()), "font-weight", "bold");
        for (Series cloud : panel.clouds()) {
            Style style = Style.of(names.indexOf(cloud.name()));
            StringBuilder markers = new StringBuilder();
            for (int i = 0; i < cloud.x().length; i++) {
                if (!Double.isFinite(cloud.y()[i])) continue;
                markers.append(style.markerAt(frame.x(cloud.x()[i]), frame.y(cloud.y()[i]), panels.size() > 2 ? 2 : 3));
            }
            svg.shape("path", "d", markers, "fill", style.colour(), "fill-opacity", "0.75");
        }
    }

    @Override
    public JsonObject data() {
        JsonObject json = new JsonObject();
        json.addProperty("x", across.title());
        json.addProperty("y", up.title());
        json.add("panels", Json.array(panels, panel -> {
            JsonObject one = new JsonObject();
            one.addProperty("title", panel.title());
            one.add("series", Json.array(panel.clouds(), Series::data));
            return one;
        }));
        return json;
    }
}
