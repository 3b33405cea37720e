package sinew.study.delta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import sinew.api.Numbers;
import sinew.evaluation.score.ResultsReport;
import sinew.evaluation.search.Rating;
import sinew.report.Block;
import sinew.report.Block.Cell;
import sinew.report.Comparisons;
import sinew.report.Comparisons.Pair;
import sinew.report.Quantity;
import sinew.report.Views;
import sinew.report.chart.Axis;
import sinew.report.chart.HeatMap;
import sinew.report.stats.Scores;
import sinew.study.common.Measurements;
import sinew.study.common.Writeup;
import sinew.study.delta.DeltaRun.Outcome;

/** Turns the outcomes of the study into findings, figures and tables. */
final class DeltaWriteup {
    private static final String TITLE = "Batch against incremental learning over days";
    private static final String PROTOCOL = """
            After Di Domenico et al. 2024. A batch model learns from the first repetitions of the first day and never \
            changes. An incremental one is also updated with the first repetitions of each later day. Both are scored \
            on each day's other repetitions. Hyperparameters are chosen on the first day's calibration alone, by the \
            mean less two standard deviations over folds that each hold out one repetition. Unlike the authors' code, \
            scaling is fitted on calibration only, so a batch model keeps the first day's.""";

    private static final Quantity TIME = new Quantity("Time for one window (µs)", false);

    private final List<ComparedLearner> contenders;
    private final ComparedLearner main;
    private final List<Outcome> outcomes;
    private final Measurements all;
    private final List<String> findings = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    DeltaWriteup(List<ComparedLearner> contenders, List<Outcome> outcomes) {
        this.contenders = contenders;
        this.outcomes = outcomes;
        main = contenders.get(0);
        all = new Measurements(outcomes.stream()
                .flatMap(outcome -> outcome.measurements().stream())
                .toList());
    }

    Writeup write(List<Block> drift, Scores sizes, Scores times) {
        Measurements later = all.where(one -> one.at() > 1);
        blocks.add(new Block.Heading("Protocol"));
        blocks.add(new Block.Paragraph(PROTOCOL));
        blocks.add(new Block.Heading("Accuracy"));
        if (later.isEmpty()) oneDay();
        else overDays(later);
        blocks.add(new Block.Heading("Drift"));
        blocks.addAll(drift);
        hyperparameters();
        sizes(sizes);
        times(times);
        return new Writeup(TITLE, findings, blocks, later.isEmpty() ? all : later, all);
    }

    private void oneDay() {
        findings.add("One day cannot test the paper's finding, which is about later days. Within the day, "
                + main.batchName() + " scores " + all.of(main.batchName()).level() + ".");
        blocks.add(all.views().summary("summary", "on the test repetitions of the only day."));
        blocks.add(ResultsReport.confusion(
                "confusion", main.batchName(), all.of(main.batchName()).confusion()));
    }

    private void overDays(Measurements later) {
        List<Pair> pairs = pairs(later);
        findings.add("The paper found that batch models lose accuracy on later days. Here " + main.batchName()
                + " scores " + all.at(1).of(main.batchName()).level() + " on its own day and "
                + later.of(main.batchName()).level() + " on the others.");
        findings.add("The paper found that incremental updates keep the accuracy. On later days, "
                + later.comparisons().sentence(pairs.get(0)));
        if (pairs.size() > 1) {
            findings.add("The paper found that random features help. Here "
                    + later.comparisons().sentence(pairs.get(1)));
        }
        blocks.add(later.views().summary("summary", "on the days after the first, over all the orders that were run."));
        blocks.add(
                all.views().curves("byDay", "against the place of a day in its order.", all.axis("Day in the order")));
        Measurements recorded = all.part(DeltaRun.RECORDED)
                .where(one -> one.method().equals(main.incrementalName())
                        || one.method().equals(main.batchName()));

        blocks.add(recorded.viewsBySession()
                .curves("recordedOrder", "with the days in their recorded order.", recorded.sessionAxis()));
        blocks.add(later.comparisons().table("tests", pairs));
        blocks.add(new Block.Heading("Confusion on later days"));
        blocks.add(ResultsReport.confusion(
                "batchConfusion", main.batchName(), later.of(main.batchName()).confusion()));
        blocks.add(ResultsReport.confusion(
                "incrementalConfusion",
                main.incrementalName(),
                later.of(main.incrementalName()).confusion()));
    }

    /** The main incremental learner against its own batch form, the other incremental one, and the best baseline. */
    private List<Pair> pairs(Measurements later) {
        List<Pair> pairs = new ArrayList<>(List.of(new Pair(main.incrementalName(), main.batchName())));
        List<ComparedLearner> others = contenders.subList(1, contenders.size());
        others.stream()
                .filter(ComparedLearner::incremental)
                .forEach(other -> pairs.add(new Pair(main.incrementalName(), other.incrementalName())));
        others.stream()
                .map(ComparedLearner::batchName)
                .max(Comparator.comparingDouble(name -> later.of(name).scores().mean()))
                .ifPresent(best -> pairs.add(new Pair(main.incrementalName(), best)));
        return pairs;
    }

    private void sizes(Scores sizes) {
        if (sizes.all().isEmpty()) return;
        Views views = new Views(Measurements.QUANTITY, sizes);
        blocks.add(new Block.Heading("Random features"));
        blocks.add(views.curves(
                "bySize",
                "in cross-validation within the first day's calibration, by the number of random features. Every point"
                        + " has the gamma and lambda of the model with " + SizeSweep.PAPER_SIZE + " features.",
                Axis.of("Random features", SizeSweep.SIZES)));
        blocks.add(views.means("sizeMeans", "in that cross-validation.", SizeSweep.SIZES));
        if (sizes.of(SizeSweep.EXACT).all().isEmpty()) return;
        findings.add("The paper found that " + SizeSweep.PAPER_SIZE
                + " random features do as well as the exact kernel. With that many, in cross-validation, "
                + new Comparisons(Measurements.QUANTITY, sizes.at(SizeSweep.PAPER_SIZE))
                        .sentence(new Pair(SizeSweep.RANDOM, SizeSweep.EXACT)));
    }

    private void times(Scores times) {
        if (times.all().isEmpty()) return;
        blocks.add(new Block.Heading("Prediction time"));
        blocks.add(new Views(TIME, times)
                .summary(
                        "times",
                        "of each batch model of the first day, from features that are already extracted. Times depend"
                                + " on the computer, and are the only numbers here that differ from run to run."));
        if (times.methods().size() < 2) return;
        findings.add("The paper found that RLSC and RF-RLSC decide 10 to 1000 times faster than the others. Here a"
                + " window takes, in microseconds: "
                + times.methods().stream()
                        .sorted(Comparator.comparingDouble(
                                name -> times.of(name).mean()))
                        .map(name -> name + " " + Numbers.rounded(times.of(name).mean(), 2))
                        .collect(Collectors.joining(", ", "", ".")));
    }

    private void hyperparameters() {
        List<Outcome> tuned = outcomes.stream()
                .filter(outcome -> !outcome.tuning().ratings().isEmpty())
                .toList();
        if (tuned.isEmpty()) return;
        blocks.add(new Block.Heading("Hyperparameters"));
        landscape(tuned.get(0)).ifPresent(blocks::add);
        List<ComparedLearner> searched =
                tuned.stream().map(Outcome::contender).distinct().toList();
        List<String> columns = new ArrayList<>(List.of("Subject", "First day"));
        searched.forEach(contender -> columns.add(contender.name()));
        List<List<Cell>> rows = tuned.stream()
                .filter(outcome -> outcome.contender().equals(searched.get(0)))
                .map(start -> choices(start, tuned))
                .toList();
        blocks.add(new Block.Table("hyperparameters", "The settings chosen on each first day.", columns, rows));
    }

    private static List<Cell> choices(Outcome start, List<Outcome> tuned) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(start.subject()), Cell.of(start.firstDay())));
        for (Outcome other : tuned) {
            if (other.subject().equals(start.subject()) && other.firstDay().equals(start.firstDay())) {
                String spec = other.tuning().chosen().toString();
                row.add(Cell.of(spec.substring(spec.indexOf(':') + 1).replace(",", ", ")));
            }
        }
        return row;
    }

    /** The merit of each candidate, where gamma and lambda were both searched. */
    private static Optional<Block> landscape(Outcome outcome) {
        List<Rating> ratings = outcome.tuning().ratings();
        List<String> gammas = values(ratings, "gamma");
        List<String> lambdas = values(ratings, "lambda");
        if (gammas.size() < 2 || lambdas.size() < 2) return Optional.empty();
        double[][] merits = new double[gammas.size()][lambdas.size()];
        for (int i = 0; i < ratings.size(); i++) {
            merits[i / lambdas.size()][i % lambdas.size()] =
                    100 * ratings.get(i).merit();
        }
        return Optional.of(new Block.Figure(
                "tuning",
                "Cross-validated balanced accuracy of " + outcome.contender().name() + ", as the mean less two standard"
                        + " deviations, for subject " + outcome.subject() + " on day " + outcome.firstDay() + ".",
                new HeatMap(
                        Axis.of("lambda", lambdas), Axis.of("gamma", gammas), Axis.percent("Mean − 2 SD"), merits)));
    }

    private static List<String> values(List<Rating> ratings, String key) {
        return ratings.stream()
                .map(rating ->
                        rating.candidate().spec().learner().settings().values().getOrDefault(key, ""))
                .distinct()
                .toList();
    }
}
