package sinew.evaluation.score;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import sinew.report.Quantity;
import sinew.report.stats.Scores;

/** Results by subject, then session, then strategy, and the ways to slice and average them. */
public record Results(List<Result> all) {
    public Results {
        all = List.copyOf(all);
    }

    public List<String> subjects() {
        return distinct(Result::subject);
    }

    public List<String> sessions() {
        return distinct(Result::session);
    }

    public List<String> strategies() {
        return distinct(Result::strategy);
    }

    public Results ofSubject(String subject) {
        return where(result -> result.subject().equals(subject));
    }

    public Results ofSession(String session) {
        return where(result -> result.session().equals(session));
    }

    public Results ofStrategy(String strategy) {
        return where(result -> result.strategy().equals(strategy));
    }

    public Results where(Predicate<Result> wanted) {
        return new Results(all.stream().filter(wanted).toList());
    }

    /** The mean over the results that have this figure, each counting the same. */
    public OptionalDouble mean(Metric metric) {
        return all.stream()
                .flatMapToDouble(result -> result.score().get(metric).stream())
                .average();
    }

    /** All their blocks of continuous use together. */
    public ControlScore control() {
        return ControlScore.pooled(all.stream().map(Result::control).toList());
    }

    public long windows() {
        return all.stream().mapToLong(result -> result.score().windows()).sum();
    }

    /** True if the targets are continuous. */
    public boolean continuous() {
        return all.stream().anyMatch(result -> result.score() instanceof Residuals);
    }

    /** The figure that tests and charts are of. */
    Metric mainMetric() {
        return continuous() ? Metric.R2 : Metric.BALANCED_ACCURACY;
    }

    Quantity quantity() {
        return continuous() ? new Quantity("R²", false) : Quantity.BALANCED_ACCURACY;
    }

    /** The main figure of each result as a report shows it, with the strategies as methods. */
    Scores scores() {
        Metric metric = mainMetric();
        return new Scores(all.stream()
                .map(one -> new Scores.Point(
                        one.subject(),
                        one.session(),
                        one.strategy(),
                        one.session(),
                        metric.shown(one.score().get(metric))))
                .toList());
    }

    /** All their decisions in one matrix, which is empty for continuous targets. */
    public Confusion confusion() {
        return Confusion.sum(all.stream()
                .map(Result::score)
                .filter(Confusion.class::isInstance)
                .map(Confusion.class::cast)
                .toList());
    }

    private List<String> distinct(Function<Result, String> key) {
        return all.stream().map(key).distinct().toList();
    }
}
