package sinew.report;

import java.util.ArrayList;
import java.util.List;
import sinew.report.Block.Cell;
import sinew.report.chart.Axis;
import sinew.report.chart.HeatMap;
import sinew.report.chart.LineChart;
import sinew.report.stats.Sample;
import sinew.report.stats.Scores;
import sinew.report.stats.Scores.Point;

/** The usual tables and figures of some scores. Each adds to its caption what the marks and columns are. */
public record Views(Quantity quantity, Scores scores) {
    private static final int MOST_SUBJECT_COLUMNS = 8;

    /** A row for each method, with its spread over the subjects. */
    public Block.Table summary(String id, String caption) {
        List<String> subjects = scores.distinct(Point::subject);
        boolean several = subjects.size() > 1;
        boolean listed = several && subjects.size() <= MOST_SUBJECT_COLUMNS;
        List<String> columns = new ArrayList<>(List.of("Method", "Mean"));
        if (several) columns.add("SD");
        if (listed) subjects.forEach(subject -> columns.add("Subject " + subject));
        List<List<Cell>> rows = new ArrayList<>();
        for (String method : scores.methods()) {
            Sample sample = scores.of(method).subjects();
            List<Cell> row = new ArrayList<>(List.of(Cell.of(method), quantity.cell(sample.mean())));
            if (several) row.add(quantity.cell(sample.deviation()));
            for (String subject : listed ? subjects : List.<String>of()) {
                row.add(quantity.cell(scores.of(method).bySubject().getOrDefault(subject, Double.NaN)));
            }
            rows.add(row);
        }
        String spread = several ? " Mean and standard deviation of " + subjects.size() + " subjects." : "";
        return new Block.Table(id, titled(caption) + spread, columns, rows);
    }

    /** A line for each method. */
    public Block.Figure curves(String id, String caption, Axis across) {
        if (across.categories().size() == 1) return points(id, caption, across);
        return figure(id, caption, across, LineChart.Look.POINTS_AND_LINES);
    }

    /** The same without lines, for categories that have no order. */
    public Block.Figure points(String id, String caption, Axis across) {
        return figure(id, caption, across, LineChart.Look.POINTS);
    }

    private Block.Figure figure(String id, String caption, Axis across, LineChart.Look look) {
        int subjects = scores.distinct(Point::subject).size();
        String marks = subjects > 1
                ? " Points are means over subjects (n = " + subjects + "); bars reach one standard error."
                : "";
        return new Block.Figure(
                id,
                titled(caption) + marks,
                new LineChart(across, quantity.axis(), "", scores.curves(across.categories()), look));
    }

    /** The means of {@link #curves}, as numbers. */
    public Block.Table means(String id, String caption, List<String> positions) {
        List<String> columns = new ArrayList<>(List.of("Method"));
        columns.addAll(positions);
        List<List<Cell>> rows = new ArrayList<>();
        for (String method : scores.methods()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(method)));
            positions.forEach(
                    at -> row.add(quantity.cell(scores.of(method).at(at).mean())));
            rows.add(row);
        }
        return new Block.Table(id, titled(caption), columns, rows);
    }

    /** The same as shades, with the methods as rows. */
    public Block.Figure grid(String id, String caption, Axis across, String rows) {
        double[][] means = scores.curves(across.categories()).stream()
                .map(series -> series.y())
                .toArray(double[][]::new);
        return new Block.Figure(
                id, titled(caption), new HeatMap(across, Axis.of(rows, scores.methods()), quantity.axis(), means));
    }

    private String titled(String caption) {
        return quantity.axis().title() + " " + caption;
    }
}
