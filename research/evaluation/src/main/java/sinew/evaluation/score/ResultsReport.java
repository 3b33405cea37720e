package sinew.evaluation.score;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import sinew.api.Numbers;
import sinew.dataset.NaturalOrder;
import sinew.report.Block;
import sinew.report.Block.Cell;
import sinew.report.Comparisons;
import sinew.report.Quantity;
import sinew.report.Report;
import sinew.report.Views;
import sinew.report.chart.Axis;
import sinew.report.chart.HeatMap;
import sinew.report.stats.Scores;

/** Results as a report for people. */
public final class ResultsReport {
    private final Results results;
    private final Metric metric;
    private final Quantity quantity;
    private final Scores scores;
    private final List<Block> blocks = new ArrayList<>();

    private ResultsReport(Results results) {
        this.results = results;
        metric = results.mainMetric();
        quantity = results.quantity();
        scores = results.scores();
    }

    public static Report of(Results results, Set<String> warnings, JsonObject provenance) {
        ResultsReport writer = new ResultsReport(results);
        List<String> findings = new ArrayList<>();
        if (!results.control().isEmpty()) {
            ControlReport control = new ControlReport(results);
            findings.addAll(control.findings());
            writer.blocks.addAll(control.blocks());
        }
        findings.addAll(writer.findings());
        writer.addScores();
        if (results.continuous()) writer.addTargets();
        else writer.addConfusions();
        return new Report("Evaluation", findings, notes(warnings), writer.blocks, ResultsJson.of(results), provenance);
    }

    static List<String> notes(Set<String> warnings) {
        return warnings.stream().sorted().map(text -> "Warning: " + text + ".").toList();
    }

    /** What follows the main table of a comparison, whose pipelines stand here in place of strategies. */
    static List<Block> details(Results results) {
        ResultsReport writer = new ResultsReport(results);
        writer.addTables("Details", "pipeline");
        if (results.continuous()) writer.addTargets();
        if (!results.control().isEmpty()) writer.blocks.addAll(new ControlReport(results).blocks());
        return writer.blocks;
    }

    /** A confusion matrix as a figure, for the decisions of {@code what}. */
    public static Block.Figure confusion(String id, String what, Confusion confusion) {
        List<String> labels = confusion.labels();
        long[][] counts = labels.stream()
                .map(truth -> labels.stream()
                        .mapToLong(decided -> confusion.count(truth, decided))
                        .toArray())
                .toArray(long[][]::new);
        return new Block.Figure(
                id,
                "Confusion of " + what + ", pooled over " + Numbers.count(confusion.windows(), "decision")
                        + ". Each row sums to 100 %" + " of its accepted decisions, and a blank cell rounds to 0.",
                HeatMap.confusion(labels, labels, counts));
    }

    private List<String> findings() {
        return results.strategies().stream()
                .map(strategy -> strategy + ": " + metric.title() + " "
                        + quantity.level(
                                metric.shown(results.ofStrategy(strategy).mean(metric))) + ", the mean of "
                        + Numbers.count(results.ofStrategy(strategy).all().size(), "scored session") + ".")
                .toList();
    }

    private void addTables(String heading, String firstColumn) {
        blocks.add(new Block.Heading(heading));
        blocks.add(summary(firstColumn));
        if (results.subjects().size() > 1) blocks.add(new Views(quantity, scores).summary("subjects", "by subject."));
    }

    private void addScores() {
        addTables("Scores", "strategy");
        Views views = new Views(quantity, scores);
        List<String> sessions =
                results.sessions().stream().sorted(NaturalOrder.INSTANCE).toList();
        if (sessions.size() > 1)
            blocks.add(views.curves("bySession", "in each scored session.", Axis.of("Session", sessions)));
        Comparisons comparisons = new Comparisons(quantity, scores);
        if (scores.methods().size() > 1 && scores.bySession().size() > 1) {
            blocks.add(comparisons.table("tests", comparisons.everyPair()));
        }
    }

    private Block summary(String firstColumn) {
        List<Metric> metrics = Stream.of(Metric.values())
                .filter(one -> results.mean(one).isPresent())
                .toList();
        List<String> columns = new ArrayList<>(List.of(firstColumn));
        metrics.forEach(one -> columns.add(one.heading()));
        columns.add("windows");
        List<List<Cell>> rows = new ArrayList<>();
        for (String strategy : results.strategies()) {
            Results own = results.ofStrategy(strategy);
            List<Cell> row = new ArrayList<>(List.of(Cell.of(strategy)));
            metrics.forEach(one -> row.add(
                    one.isShare() ? Cell.of(one.shown(own.mean(one)), 1) : Cell.digits(one.shown(own.mean(one)))));
            row.add(Cell.of(own.windows()));
            rows.add(row);
        }
        return new Block.Table(
                "summary", "Means over the scored sessions of all subjects, each counting the same.", columns, rows);
    }

    private void addConfusions() {
        blocks.add(new Block.Heading("Confusion"));
        for (String strategy : results.strategies()) {
            blocks.add(confusion(
                    strategy + "Confusion",
                    "the strategy " + strategy,
                    results.ofStrategy(strategy).confusion()));
        }
    }

    private void addTargets() {
        List<Scores.Point> fits = new ArrayList<>();
        List<Scores.Point> errors = new ArrayList<>();
        for (Result result : results.all()) {
            if (!(result.score() instanceof Residuals residuals)) continue;
            for (Residuals.Target target : residuals.targets()) {
                fits.add(point(result, target, target.r2().orElse(Double.NaN)));
                errors.add(point(result, target, target.rmse()));
            }
        }
        Axis targets = Axis.of("Target", new Scores(errors).distinct(Scores.Point::at));
        blocks.add(new Block.Heading("Targets"));
        blocks.add(new Views(quantity, new Scores(fits)).points("r2ByTarget", "of each target that varies.", targets));
        blocks.add(new Views(new Quantity("RMSE (the target's unit)", false), new Scores(errors))
                .points("rmseByTarget", "of each target.", targets));
    }

    private static Scores.Point point(Result result, Residuals.Target target, double value) {
        return new Scores.Point(result.subject(), result.session(), result.strategy(), target.name(), value);
    }
}
