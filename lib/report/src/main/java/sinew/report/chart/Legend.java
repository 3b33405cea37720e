package sinew.report.chart;

import java.util.List;

/** The names of a chart's series, in rows under it. */
record Legend(String title, List<String> names, boolean lines, boolean markers) {
    private static final double ROW = 18;
    private static final double SAMPLE = 30;

    /** Returns the height at which it ends. */
    double draw(Svg svg, double left, double top) {
        double start = left + (title.isEmpty() ? 0 : Svg.widest(List.of(title)) + 14);
        double sample = lines ? SAMPLE : 10;
        double column = sample + Svg.widest(names) + 16;
        int most = Math.max(1, (int) ((Svg.WIDTH - start) / column));
        int rows = (names.size() + most - 1) / most;
        int columns = rows == 0 ? 1 : (names.size() + rows - 1) / rows;
        svg.text(left, top + ROW / 2, "start", title, "font-weight", "bold");
        for (int i = 0; i < names.size(); i++) {
            int row = i / columns;
            double x = start + column * (i % columns);
            double y = top + ROW * (row + 0.5);
            Style style = Style.of(i);
            if (lines) LineChart.stroke(svg, "M" + Svg.point(x, y) + "h" + Svg.number(sample), style);
            if (markers) svg.shape("path", "d", style.markerAt(x + sample / 2, y, 3.5), "fill", style.colour());
            svg.text(x + sample + 5, y, "start", Svg.shortened(names.get(i)));
        }
        return top + ROW * rows + 4;
    }
}
