package sinew.report.chart;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import sinew.api.Numbers;
import sinew.report.chart.Axis.Scale;

/**
 * Labels over time, in lanes, above the travel of each motion. It is narrow enough for a phone.
 *
 * @param wanted the label that is drawn in one colour; all others share a second
 * @param times the end of each step, in seconds from the cue
 */
public record Timeline(String wanted, double[] times, List<Lane> lanes, List<Series> travel) implements Chart {
    /** A label for each step. An empty one is left blank. */
    public record Lane(String name, List<String> labels) {}

    private static final String ACROSS = "Time from the cue (s)";
    private static final String UP = "Joint travel (ranges)";
    private static final double LEFT = 58;
    private static final double LANE = 22;
    private static final double HEIGHT = 150;

    @Override
    public String svg() {
        Scale x = Axis.of(ACROSS).fit(Arrays.stream(times), 6).snugAround(Arrays.stream(times));
        DoubleStream heights = travel.stream().flatMapToDouble(one -> Arrays.stream(one.y()));
        Scale y = Axis.of(UP).fit(DoubleStream.concat(DoubleStream.of(0, 1), heights), 5);
        Frame frame = new Frame(LEFT, LANE * lanes.size() + 10, Svg.NARROW - LEFT - 8, HEIGHT, x, y);
        Svg svg = new Svg();
        for (int i = 0; i < lanes.size(); i++) drawLane(svg, frame, lanes.get(i), LANE * i + 1);
        frame.drawGrid(svg);
        frame.drawBorder(svg);
        frame.drawLeftAxis(svg, UP);
        double bottom = frame.drawBottomAxis(svg, ACROSS);
        travel.forEach(one -> drawLine(svg, frame, one));
        nameLines(svg, frame);
        return svg.finishNarrow(bottom, "Cue, decision and joint travel over time, for " + wanted);
    }

    private void drawLane(Svg svg, Frame frame, Lane lane, double top) {
        double height = LANE - 4;
        svg.text(LEFT - 6, top + height / 2, "end", lane.name());
        svg.rectangle(LEFT, top, frame.width(), height, "none", Svg.GRID);
        List<String> labels = lane.labels();
        for (int first = 0, last = 0; first < labels.size(); first = ++last) {
            String label = labels.get(first);
            while (last + 1 < labels.size() && labels.get(last + 1).equals(label)) last++;
            if (label.isEmpty()) continue;
            double left = frame.x(times[Math.max(0, first - 1)]);
            double width = frame.x(times[last]) - left;
            svg.rectangle(left, top, width, height, colour(label), "none");
            if (width > Svg.widest(List.of(label))) {
                svg.text(left + width / 2, top + height / 2, "middle", Svg.shortened(label), "fill", "#ffffff");
            }
        }
    }

    private void drawLine(Svg svg, Frame frame, Series one) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < one.x().length; i++) {
            path.append(i == 0 ? 'M' : 'L').append(Svg.point(frame.x(one.x()[i]), frame.y(one.y()[i])));
        }
        LineChart.stroke(
                svg,
                path.toString(),
                new Style(colour(one.name()), 0, one.name().equals(wanted) ? "none" : "5 2"));
    }

    /** The key lists the motions as their lines end, from the highest down, as far as there is room. */
    private void nameLines(Svg svg, Frame frame) {
        double y = frame.top();
        for (Series one : travel.stream()
                .sorted(Comparator.comparingDouble(Timeline::total).reversed())
                .toList()) {
            y += Svg.FONT + 2;
            if (y > frame.bottom() - Svg.FONT) return;
            String text = Svg.shortened(one.name()) + " " + Numbers.decimals(total(one), 2);
            svg.text(LEFT + 6, y, "start", text, "fill", colour(one.name()));
        }
    }

    private static double total(Series one) {
        return Arrays.stream(one.y()).max().orElse(0);
    }

    private String colour(String label) {
        return Style.of(label.equals(wanted) ? 0 : 1).colour();
    }

    @Override
    public JsonObject data() {
        JsonObject json = new JsonObject();
        json.addProperty("x", ACROSS);
        json.addProperty("y", UP);
        JsonObject labels = new JsonObject();
        lanes.forEach(lane -> labels.add(lane.name(), Json.texts(lane.labels())));
        json.add("lanes", labels);
        json.add("series", Json.array(travel, Series::data));
        return json;
    }
}
