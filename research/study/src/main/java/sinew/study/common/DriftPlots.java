package sinew.study.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sinew.api.Numbers;
import sinew.api.learner.Scaling;
import sinew.core.training.Scaler;
import sinew.evaluation.Scorer;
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
    private static final int MOST_SESSION_PANELS = 6;
    private static final int MOST_FITTED = 400;
    private static final int POINTS_PER_LABEL = 24;
    private static final int POINTS_PER_SESSION = 60;
    private static final int CURVE_STEPS = 100;

    private final Subject subject;
    private final Scorer scorer;
    private final String featureName;
    private final String unit;
    private final int feature;
    private final String gesture;

    /** Follows the first RMS feature, or else the first of all, in the gesture that raises it most. */
    public DriftPlots(StudyContext context, Subject subject) {
        this.subject = subject;
        scorer = context.scorer();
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
        return StudyContext.features(scorer, session, label);
    }

    private static Sample column(List<double[]> rows, int index) {
        return new Sample(rows.stream().mapToDouble(row -> row[index]).toArray());
    }

    /** Every gesture in each of a few sessions, on components that all of them share. */
    public Figure kernelPca(String id, double gamma, String whyThatGamma) {
        List<SessionData> sessions = Sampling.evenly(subject.sessions(), MOST_SESSION_PANELS);
        List<String> labels = Sampling.first(subject.labels(), MOST_CLOUDS);
        Map<String, Map<String, List<double[]>>> panels = new LinkedHashMap<>();
        Map<String, List<double[]>> together = new LinkedHashMap<>();
        for (SessionData session : sessions) {
            Scaler range = Scaler.fit(Scaling.MINMAX, StudyContext.features(scorer, session));
            Map<String, List<double[]>> clouds = new LinkedHashMap<>();
            for (String label : labels) {
                List<double[]> some = scaled(Sampling.evenly(windows(session, label), POINTS_PER_LABEL), range);
                clouds.put(label, some);
                together.computeIfAbsent(label, any -> new ArrayList<>()).addAll(some);
            }
            panels.put("Session " + session.name(), clouds);
        }
        if (sessions.size() > 1) panels.put("These sessions together", together);
        String which =
                labels.size() < subject.labels().size() ? "the first " + labels.size() + " labels" : "each label";
        Projection projection = Projection.kernelPca(Sampling.evenly(joined(together), MOST_FITTED), gamma);
        return new Figure(
                id,
                "Kernel PCA of subject " + subject.name() + " with gamma = " + Numbers.plain(gamma) + ", "
                        + whyThatGamma + ": evenly spaced windows of " + which + " in "
                        + Numbers.count(sessions.size(), "session") + " of "
                        + subject.sessions().size()
                        + ". Each session's features are scaled from 0 to 1. All panels share their components, so a"
                        + " cloud that moves between panels has drifted.",
                scatter(panels, "Label", projection, 0, 1));
    }

    /** One gesture, with a cloud for each session: the first three components, seen along each in turn. */
    public List<Figure> pca() {
        Map<String, List<double[]>> clouds = gestureBySession();
        clouds.replaceAll((session, all) -> Sampling.evenly(all, POINTS_PER_SESSION));
        Scaler standard = Scaler.fit(Scaling.STANDARD, joined(clouds));
        clouds.replaceAll((session, some) -> scaled(some, standard));
        Projection projection = Projection.pca(Sampling.evenly(joined(clouds), MOST_FITTED));
        Map<String, Map<String, List<double[]>>> panel = Map.of("Label " + gesture, clouds);
        return List.of(
                new Figure(
                        "pca",
                        "PCA of the standardised features of label '" + gesture + "', subject " + subject.name()
                                + ", on components 1 and 2. Each point is a window. The less the sessions overlap,"
                                + " the more the gesture has drifted.",
                        scatter(panel, "Session", projection, 0, 1)),
                new Figure(
                        "pca13",
                        "The same windows on components 1 and 3.",
                        scatter(panel, "Session", projection, 0, 2)),
                new Figure(
                        "pca23",
                        "The same windows on components 2 and 3.",
                        scatter(panel, "Session", projection, 1, 2)));
    }

    private static List<double[]> scaled(List<double[]> rows, Scaler scaler) {
        return rows.stream().map(scaler::scaled).toList();
    }

    private static List<double[]> joined(Map<String, List<double[]>> clouds) {
        return clouds.values().stream().flatMap(List::stream).toList();
    }

    private Map<String, List<double[]>> gestureBySession() {
        Map<String, List<double[]>> groups = new LinkedHashMap<>();
        Sampling.evenly(subject.sessions(), MOST_CLOUDS)
                .forEach(session -> groups.put(session.name(), windows(session, gesture)));
        return groups;
    }

    private static Scatter scatter(
            Map<String, Map<String, List<double[]>>> panels, String legend, Projection projection, int across, int up) {
        List<Scatter.Panel> drawn = new ArrayList<>();
        panels.forEach((title, clouds) -> {
            List<Series> series = new ArrayList<>();
            clouds.forEach((name, cloud) -> {
                List<double[]> points = cloud.stream().map(projection::project).toList();
                series.add(Series.of(
                        name,
                        column(points, across).values(),
                        column(points, up).values()));
            });
            drawn.add(new Scatter.Panel(title, series));
        });
        return new Scatter(component(projection, across), component(projection, up), legend, drawn);
    }

    private static Axis component(Projection projection, int index) {
        return Axis.of("Component " + (index + 1) + " ("
                + Cell.of(100 * projection.explained(index), 0).text() + " % of variance)");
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
        DoubleSummaryStatistics range =
                joined(groups).stream().mapToDouble(row -> row[feature]).summaryStatistics();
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
