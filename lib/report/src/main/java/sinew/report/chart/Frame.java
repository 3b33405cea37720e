package sinew.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import sinew.report.chart.Axis.Scale;
import sinew.report.chart.Axis.Tick;

/** The rectangle of a plot, and the scales along its sides. */
record Frame(double left, double top, double width, double height, Scale across, Scale up) {
    private static final double TICK = 4;
    private static final double SMALLEST_FONT = 7;

    double x(double value) {
        return left + width * across.share(value);
    }

    double y(double value) {
        return top + height * (1 - up.share(value));
    }

    double bottom() {
        return top + height;
    }

    /** The room that a vertical axis needs for its labels and title. */
    static double margin(Scale up) {
        return Svg.widest(up.labels()) + 34;
    }

    void drawGrid(Svg svg) {
        for (Tick tick : up.ticks()) svg.line(left, y(tick.value()), left + width, y(tick.value()), Svg.GRID);
    }

    void drawBorder(Svg svg) {
        svg.rectangle(left, top, width, height, "none", Svg.INK);
    }

    void drawLeftAxis(Svg svg, String title) {
        double font = fontFor(up, height);
        for (Tick tick : thinned(up.ticks(), height, font)) {
            svg.line(left - TICK, y(tick.value()), left, y(tick.value()), Svg.INK);
            svg.text(left - TICK - 3, y(tick.value()), "end", tick.label(), "font-size", font);
        }
        svg.uprightText(left - margin(up) + 10, top + height / 2, "middle", title, Svg.FONT);
    }

    /** Returns the height at which it ends. Names that do not fit side by side stand upright; numbers are thinned. */
    double drawBottomAxis(Svg svg, String title) {
        double widest = Svg.widest(across.labels());
        double font = fontFor(across, width);
        boolean numbers = across.labels().stream().allMatch(label -> label.matches("−?[\\d.]{1,5}"));
        boolean upright =
                !numbers && widest + 4 > width / Math.max(1, across.ticks().size() - 0.5);
        for (Tick tick : thinned(across.ticks(), width, upright ? font : widest + 4)) {
            double x = x(tick.value());
            svg.line(x, bottom(), x, bottom() + TICK, Svg.INK);
            if (upright) svg.uprightText(x, bottom() + TICK + 3, "end", tick.label(), font);
            else svg.text(x, bottom() + 14, "middle", tick.label());
        }
        double titleAt = bottom() + 22 + (upright ? widest : Svg.FONT);
        svg.text(left + width / 2, titleAt, "middle", title);
        return titleAt + Svg.FONT;
    }

    /** Crowded labels shrink before any is left out. */
    private static double fontFor(Scale scale, double length) {
        return Math.max(
                SMALLEST_FONT,
                Math.min(Svg.FONT, Math.floor(length / scale.ticks().size())));
    }

    private static List<Tick> thinned(List<Tick> ticks, double length, double room) {
        int every = Math.max(1, (int) Math.ceil(room * ticks.size() / length));
        return IntStream.iterate(0, i -> i < ticks.size(), i -> i + every)
                .mapToObj(ticks::get)
                .toList();
    }
}
