package sinew.report.stats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.report.chart.Series;

/**
 * Scores of several methods on the same data. Repeats within a session are averaged first, then a subject's sessions,
 * so that a subject counts once however much was recorded.
 */
public record Scores(List<Point> all) {
    /**
     * One measurement.
     *
     * @param at where it lies along a curve, such as a number of repetitions
     */
    public record Point(String subject, String session, String method, String at, double value) {}

    public Scores {
        all = all.stream().filter(score -> Double.isFinite(score.value())).toList();
    }

    public Scores where(Predicate<Point> wanted) {
        return new Scores(all.stream().filter(wanted).toList());
    }

    public Scores of(String method) {
        return where(score -> score.method().equals(method));
    }

    public Scores at(String at) {
        return where(score -> score.at().equals(at));
    }

    /** The values of one field, in the order that they first appear. */
    public List<String> distinct(Function<Point, String> field) {
        return all.stream().map(field).distinct().toList();
    }

    public List<String> methods() {
        return distinct(Point::method);
    }

    /** The mean of each subject and session. */
    public Map<List<String>, Double> bySession() {
        return all.stream()
                .collect(Collectors.groupingBy(
                        score -> List.of(score.subject(), score.session()),
                        LinkedHashMap::new,
                        Collectors.averagingDouble(Point::value)));
    }

    public Map<String, Double> bySubject() {
        return bySession().entrySet().stream()
                .collect(Collectors.groupingBy(
                        session -> session.getKey().get(0),
                        LinkedHashMap::new,
                        Collectors.averagingDouble(Map.Entry::getValue)));
    }

    /** A value for each subject. */
    public Sample subjects() {
        return new Sample(
                bySubject().values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public double mean() {
        return subjects().mean();
    }

    /** One method less another, in each session that has both. */
    public Scores difference(String method, String other) {
        Map<List<String>, Double> others = of(other).bySession();
        List<Point> differences = new ArrayList<>();
        of(method)
                .bySession()
                .forEach((session, value) -> differences.add(new Point(
                        session.get(0), session.get(1), method, "", value - others.getOrDefault(session, Double.NaN))));
        return new Scores(differences);
    }

    /** Each method's mean and standard error over the subjects, at each of these positions. */
    public List<Series> curves(List<String> positions) {
        double[] x = IntStream.range(0, positions.size()).asDoubleStream().toArray();
        return methods().stream()
                .map(method -> {
                    List<Sample> samples = positions.stream()
                            .map(of(method)::at)
                            .map(Scores::subjects)
                            .toList();
                    return new Series(
                            method,
                            x,
                            samples.stream().mapToDouble(Sample::mean).toArray(),
                            samples.stream().mapToDouble(Sample::standardError).toArray());
                })
                .toList();
    }
}
