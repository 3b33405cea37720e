package sinew.study.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import sinew.api.Numbers;
import sinew.core.training.RowCache;
import sinew.core.training.Rows.Row;
import sinew.evaluation.SessionData;
import sinew.evaluation.Subject;
import sinew.report.Block.Cell;
import sinew.report.Block.Figure;
import sinew.report.chart.Axis;
import sinew.report.chart.LineChart;
import sinew.report.chart.Scatter;
import sinew.report.chart.Series;
import sinew.report.stats.Projection;
import sinew.report.stats.Sample;

/** Pictures of how one subject's features move from session to session. Nothing is learnt from them. */
public final class DriftPlots {
    private static final String RMS = "rms_1";
    private static final int MOST_CLOUDS = 8;
    private static final int MOST_SESSION_PANELS = 5;
    private static final int MOST_FITTED = 400;
    private static final int POINTS_PER_LABEL = 24;
    private static final int POINTS_PER_SESSION = 60;
    private static final int CURVE_STEPS = 100;

    private final Subject subject;
    private final RowCache rows;
    private final String featureName;
    private final String unit;
    private final int feature;
    private final String gesture;

    /** Follows the first RMS feature, or else the first of all, in the gesture that raises it most. */
    public DriftPlots(StudyContext context, Subject subject) {
        this.subject = subject;
        rows = context.scorer().trainer().rows();
        List<String> names = context.stages().newFrontEnd().featureNames();
        feature = Math.max(0, names.indexOf(RMS));
        featureName = names.get(feature);
        String signalUnit = context.stages().signal().unit();
        unit = featureName.equals(RMS) && !signalUnit.isEmpty() ? signalUnit : "unscaled";
        SessionData first = subject.sessions().get(0);
        gesture = first.labels().stream()
                .max(Comparator.comparingDouble(
                        label -> column(windows(first, label), feature).mean()))
                .orElseThrow();
    }

    private List<double[]> windows(SessionData session, String label) {
        return session.where(segment -> segment.label().equals(label)).repetitions().stream()
                .flatMap(repetition -> rows.all(repetition).rows().stream())
                .map(Row::features)
                .toList();
    }

    private static Sample column(List<double[]> rows, int index) {
        return new Sample(rows.stream().mapToDouble(row -> row[index]).toArray());
    }

    /** Every gesture in each of a few sessions, on components that all of them share. */
    public Figure kernelPca() {
        List<SessionData> sessions = Sampling.evenly(subject.sessions(), MOST_SESSION_PANELS);
        List<String> labels = Sampling.first(subject.labels(), MOST_CLOUDS);
        Map<String, Map<String, List<double[]>>> panels = new LinkedHashMap<>();
        Map<String, List<double[]>> together = new LinkedHashMap<>();
        for (SessionData session : sessions) {
            Map<String, List<double[]>> clouds = new LinkedHashMap<>();
            labels.forEach(label -> clouds.put(label, Sampling.evenly(windows(session, label), POINTS_PER_LABEL)));
            clouds.forEach((label, some) ->
                    together.computeIfAbsent(label, any -> new ArrayList<>()).addAll(some));
            panels.put("Session " + session.name(), clouds);
        }
        if (sessions.size() > 1) panels.put("These sessions together", together);
        String which =
                labels.size() < subject.labels().size() ? "the first " + labels.size() + " labels" : "each label";
        return new Figure(
                "kernelPca",
                "Kernel PCA of subject " + subject.name() + ": evenly spaced windows of " + which + " in "
                        + Numbers.count(sessions.size(), "session") + " of "
                        + subject.sessions().size()
                        + ". All panels share one standardisation and one Gaussian kernel (gamma = 1 / features), so"
                        + " a cloud that moves between panels has drifted.",
                scatter(panels, "Label", some -> Projection.kernelPca(some, 1.0 / some.get(0).length)));
    }

    /** One gesture, with a cloud for each session. */
    public Figure pca() {
        Map<String, List<double[]>> clouds = new LinkedHashMap<>();
        gestureBySession().forEach((session, all) -> clouds.put(session, Sampling.evenly(all, POINTS_PER_SESSION)));
        return new Figure(
                "pca",
                "PCA of the standardised features of label '" + gesture + "', subject " + subject.name()
                        + ". Each point is a window. The less the sessions overlap, the more the gesture has drifted.",
                scatter(Map.of("Label " + gesture, clouds), "Session", Projection::pca));
    }

    private Map<String, List<double[]>> gestureBySession() {
        Map<String, List<double[]>> groups = new LinkedHashMap<>();
        Sampling.evenly(subject.sessions(), MOST_CLOUDS)
                .forEach(session -> groups.put(session.name(), windows(session, gesture)));
        return groups;
    }

    private static Scatter scatter(
            Map<String, Map<String, List<double[]>>> panels, String legend, Function<List<double[]>, Projection> fit) {
        List<double[]> all = panels.values().stream()
                .flatMap(clouds -> clouds.values().stream())
                .flatMap(List::stream)
                .distinct()
                .toList();
        Function<double[], double[]> standard = standardiser(all);
        Projection projection = fit.apply(
                Sampling.evenly(all, MOST_FITTED).stream().map(standard).toList());
        List<Scatter.Panel> drawn = new ArrayList<>();
        panels.forEach((title, clouds) -> {
            List<Series> series = new ArrayList<>();
            clouds.forEach((name, cloud) -> {
                List<double[]> points =
                        cloud.stream().map(standard).map(projection::project).toList();
                series.add(Series.of(
                        name, column(points, 0).values(), column(points, 1).values()));
            });
            drawn.add(new Scatter.Panel(title, series));
        });
        return new Scatter(component(projection, 0), component(projection, 1), legend, drawn);
    }

    private static Axis component(Projection projection, int index) {
        return Axis.of("Component " + (index + 1) + " ("
                + Cell.of(100 * projection.explained(index), 0).text() + " % of variance)");
    }

    private static Function<double[], double[]> standardiser(List<double[]> all) {
        List<Sample> columns = IntStream.range(0, all.get(0).length)
                .mapToObj(f -> column(all, f))
                .toList();
        double[] means = columns.stream().mapToDouble(Sample::mean).toArray();
        double[] spreads = columns.stream().mapToDouble(Sample::deviation).toArray();
        return row -> IntStream.range(0, row.length)
                .mapToDouble(f -> spreads[f] > 0 ? (row[f] - means[f]) / spreads[f] : 0)
                .toArray();
    }

    public Figure densityBySession() {
        return density("densityBySession", "Session", "in each session", gestureBySession());
    }

    public Figure densityByRepetition() {
        SessionData last = subject.sessions().get(subject.sessions().size() - 1);
        SessionData own = last.where(segment -> segment.label().equals(gesture));
        Map<String, List<double[]>> groups = new LinkedHashMap<>();
        Sampling.evenly(own.numbers(), MOST_CLOUDS)
                .forEach(number -> groups.put(number, windows(own.only(number), gesture)));
        return density("densityByRepetition", "Repetition", "in each repetition of session " + last.name(), groups);
    }

    private Figure density(String id, String legend, String where, Map<String, List<double[]>> groups) {
        DoubleSummaryStatistics range = groups.values().stream()
                .flatMap(List::stream)
                .mapToDouble(row -> row[feature])
                .summaryStatistics();
        double width = range.getMax() - range.getMin();
        double low = range.getMin() >= 0 ? Math.max(0, range.getMin() - width / 4) : range.getMin() - width / 4;
        double step = (range.getMax() + width / 4 - low) / CURVE_STEPS;
        double[] x = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> low + i * step)
                .toArray();
        List<Series> curves = new ArrayList<>();
        groups.forEach((name, windows) -> curves.add(Series.of(
                name, x, Arrays.stream(x).map(column(windows, feature)::density).toArray())));
        return new Figure(
                id,
                "The distribution of the feature " + featureName + " for label '" + gesture + "' of subject "
                        + subject.name() + ", " + where + ". Gaussian kernel estimates, with widths by Scott's rule.",
                new LineChart(
                        Axis.of(featureName + " (" + unit + ")"),
                        Axis.of("Probability density"),
                        legend,
                        curves,
                        LineChart.Look.LINES));
    }
}
