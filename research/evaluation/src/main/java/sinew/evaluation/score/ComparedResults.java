package sinew.evaluation.score;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.report.Block;
import sinew.report.Block.Cell;
import sinew.report.Comparisons;
import sinew.report.Comparisons.Corrected;
import sinew.report.Comparisons.Pair;
import sinew.report.Quantity;
import sinew.report.Report;
import sinew.report.Views;
import sinew.report.chart.Axis;
import sinew.report.chart.Json;
import sinew.report.stats.PairedTest;
import sinew.report.stats.Sample;
import sinew.report.stats.Scores;

/**
 * The results of several pipelines on the same splits. Under each strategy, each pipeline is tested against each one
 * before it, and the p values are corrected for all of those tests together.
 */
public final class ComparedResults implements Findings {
    private static final double SIGNIFICANT = 0.05;

    private record Question(String pipeline, String baseline, String strategy) {}

    private final Map<String, Results> byName;
    private final List<String> strategies;
    private final List<Question> questions = new ArrayList<>();

    /** All the results, with the name of a pipeline in place of each strategy. */
    private final Results merged;

    private final Quantity quantity;
    private final Comparisons comparisons;

    public ComparedResults(Map<String, Results> byName) {
        this.byName = byName;
        strategies = byName.values().stream()
                .flatMap(own -> own.strategies().stream())
                .distinct()
                .toList();
        List<String> names = List.copyOf(byName.keySet());
        List<Result> all = new ArrayList<>();
        for (String strategy : strategies) {
            for (int i = 0; i < names.size(); i++) {
                for (String later : names.subList(i + 1, names.size()))
                    questions.add(new Question(later, names.get(i), strategy));
            }
            byName.forEach((name, own) -> own.ofStrategy(strategy)
                    .all()
                    .forEach(one -> all.add(new Result(
                            one.subject(), one.session(), label(name, strategy), one.score(), one.control()))));
        }
        merged = new Results(all);
        quantity = merged.quantity();
        comparisons = new Comparisons(quantity, merged.scores());
    }

    private String label(String name, String strategy) {
        return strategies.size() == 1 ? name : name + " (" + strategy + ")";
    }

    private List<Pair> pairs() {
        return questions.stream()
                .map(one -> new Pair(label(one.pipeline(), one.strategy()), label(one.baseline(), one.strategy())))
                .toList();
    }

    /** With {@code comparisons}, {@code tests} and {@code results}. */
    @Override
    public JsonObject json() {
        JsonObject summaries = new JsonObject();
        JsonArray results = new JsonArray();
        byName.forEach((name, own) -> {
            JsonObject json = ResultsJson.of(own);
            summaries.add(name, json.get("summary"));
            for (JsonElement result : json.getAsJsonArray("results")) {
                result.getAsJsonObject().addProperty("comparison", name);
                results.add(result);
            }
        });
        List<Corrected> tests = comparisons.tests(pairs());
        JsonObject json = new JsonObject();
        json.add("comparisons", summaries);
        json.add(
                "tests",
                Json.array(
                        IntStream.range(0, tests.size()).boxed().toList(), i -> json(questions.get(i), tests.get(i))));
        json.add("results", results);
        return json;
    }

    private JsonObject json(Question question, Corrected corrected) {
        PairedTest test = corrected.test();
        double scale = quantity.percent() ? 100 : 1;
        JsonObject json = new JsonObject();
        json.addProperty("a", question.pipeline());
        json.addProperty("b", question.baseline());
        json.addProperty("strategy", question.strategy());
        json.addProperty("metric", merged.mainMetric().key());
        json.addProperty("pairedBy", unit());
        json.addProperty("n", test.pairs());
        ResultsJson.add(json, "difference", OptionalDouble.of(test.mean() / scale));
        ResultsJson.add(json, "low", OptionalDouble.of(test.low() / scale));
        ResultsJson.add(json, "high", OptionalDouble.of(test.high() / scale));
        ResultsJson.add(json, "effectSize", OptionalDouble.of(test.effect()));
        ResultsJson.add(json, "p", OptionalDouble.of(corrected.p()));
        ResultsJson.add(json, "uncorrectedP", OptionalDouble.of(test.p()));
        ResultsJson.add(json, "wilcoxonP", OptionalDouble.of(corrected.rankP()));
        ResultsJson.add(json, "uncorrectedWilcoxonP", OptionalDouble.of(test.rankP()));
        return json;
    }

    private String unit() {
        return comparisons.severalSubjects() ? "subject" : "session";
    }

    /** One subject's one session gives nothing to pair. */
    private boolean testable() {
        return !questions.isEmpty() && comparisons.scores().bySession().size() > 1;
    }

    @Override
    public String text() {
        Block.Table table = mainTable();
        List<List<String>> rows = new ArrayList<>(List.of(table.columns()));
        table.rows().forEach(row -> rows.add(row.stream().map(Cell::text).toList()));
        return table.caption() + "\n" + ResultsTable.aligned(rows) + (testable() ? testsText() : "")
                + ResultsTable.control(merged, "pipeline");
    }

    private String testsText() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("comparison", "difference", "95 % from", "to", "effect size", "p"));
        for (Corrected corrected : comparisons.tests(pairs())) {
            PairedTest test = corrected.test();
            rows.add(List.of(
                    corrected.pair().method() + " − " + corrected.pair().baseline(),
                    quantity.cell(test.mean()).text(),
                    quantity.cell(test.low()).text(),
                    quantity.cell(test.high()).text(),
                    Cell.of(test.effect(), 2).text(),
                    test.constant()
                            ? "no spread"
                            : Cell.probability(corrected.p()).text()));
        }
        return "\nPaired t tests by " + unit() + ", with Holm's correction."
                + (comparisons.severalSubjects()
                        ? ""
                        : " One subject's sessions are not independent, so p is optimistic.")
                + "\n" + ResultsTable.aligned(rows);
    }

    private Block.Table mainTable() {
        boolean spread = comparisons.severalSubjects();
        List<String> columns = new ArrayList<>(List.of("pipeline"));
        strategies.forEach(strategy -> columns.add(ResultsTable.heading(strategy)));
        List<List<Cell>> rows = byName.keySet().stream()
                .map(name -> Stream.concat(
                                Stream.of(Cell.of(name)), strategies.stream().map(strategy -> cell(name, strategy)))
                        .toList())
                .toList();
        return new Block.Table(
                "comparison",
                quantity.axis().title()
                        + (spread
                                ? ": mean ± standard deviation of "
                                        + merged.subjects().size() + " subjects."
                                : ": mean of the scored sessions."),
                columns,
                rows);
    }

    private Cell cell(String name, String strategy) {
        Sample sample = comparisons.scores().of(label(name, strategy)).subjects();
        Cell mean = quantity.cell(sample.mean());
        return sample.size() < 2
                ? mean
                : new Cell(
                        mean.text() + " ± " + quantity.cell(sample.deviation()).text(), mean.value());
    }

    @Override
    public Report report(Set<String> warnings, JsonObject provenance) {
        List<Scores.Point> points = new ArrayList<>();
        byName.forEach((name, own) -> own.scores()
                .all()
                .forEach(point -> points.add(new Scores.Point(
                        point.subject(), point.session(), ResultsTable.heading(point.method()), name, point.value()))));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Scores"), mainTable()));
        blocks.add(new Views(quantity, new Scores(points))
                .points("byPipeline", "of each pipeline.", Axis.of("Pipeline", List.copyOf(byName.keySet()))));
        if (testable()) {
            blocks.add(new Block.Heading("Tests"));
            blocks.add(comparisons.table("tests", pairs()));
            if (byName.size() > 2) strategies.forEach(strategy -> blocks.add(anova(strategy)));
        }
        blocks.addAll(ResultsReport.details(merged));
        return new Report(
                "Comparison of pipelines",
                strategies.stream().map(this::finding).toList(),
                ResultsReport.notes(warnings),
                blocks,
                json(),
                provenance);
    }

    private Scores under(String strategy) {
        List<String> labels =
                byName.keySet().stream().map(name -> label(name, strategy)).toList();
        return comparisons.scores().where(point -> labels.contains(point.method()));
    }

    private Block anova(String strategy) {
        return new Block.Paragraph(
                ResultsTable.heading(strategy) + ": " + new Comparisons(quantity, under(strategy)).anovaSentence());
    }

    /** Names the highest, and says which of the others the corrected tests set apart from it. */
    private String finding(String strategy) {
        Scores scores = under(strategy);
        String best = byName.keySet().stream()
                .max(Comparator.comparingDouble(
                        name -> scores.of(label(name, strategy)).mean()))
                .orElseThrow();
        String text = ResultsTable.heading(strategy) + ": " + best + " has the highest "
                + merged.mainMetric().title() + ", "
                + quantity.level(scores.of(label(best, strategy)).mean()) + ".";
        if (!testable()) return text;
        List<Corrected> tests = comparisons.tests(pairs());
        List<String> beaten = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            Question question = questions.get(i);
            if (!question.strategy().equals(strategy)
                    || !(tests.get(i).p() < SIGNIFICANT)
                    || tests.get(i).test().constant()) continue;
            if (question.pipeline().equals(best)) beaten.add(question.baseline());
            if (question.baseline().equals(best)) beaten.add(question.pipeline());
        }
        String outcome = beaten.isEmpty()
                ? "do not set it apart from any other pipeline"
                : "set it apart from " + String.join(", ", beaten);
        return text + " Corrected t tests by " + unit() + " " + outcome + " at p < " + SIGNIFICANT + ".";
    }
}
