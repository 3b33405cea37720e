package sinew.study.atdm;

import static sinew.study.atdm.AtdmRun.ADDED;
import static sinew.study.atdm.AtdmRun.REFIT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.dataset.NaturalOrder;
import sinew.evaluation.score.ResultsReport;
import sinew.report.Block;
import sinew.report.Block.Cell;
import sinew.report.Comparisons;
import sinew.report.Comparisons.Corrected;
import sinew.report.Comparisons.Pair;
import sinew.report.Quantity;
import sinew.report.Views;
import sinew.report.chart.Axis;
import sinew.report.stats.Anova;
import sinew.report.stats.Correction;
import sinew.report.stats.Scores;
import sinew.study.atdm.AtdmRun.Outcome;
import sinew.study.common.Measurements;
import sinew.study.common.Writeup;

/** Turns the outcomes of the study into findings, figures and tables. */
final class AtdmWriteup {
    static final String OWN = "ATDM";

    private static final String TITLE = "Classes added one by one";
    private static final String PROTOCOL = """
            After Pancholi and Joshi. In each session the first half of the repetitions is learnt from, and the rest \
            is the test. A model starts with the first few labels in natural order, and is given each further one \
            from that label's windows alone. Beside it, a model is fitted again on everything. The paper's subjects \
            were tested live; these are recordings. Its "motion completion" is the share of all windows that are decided \
            rightly, which is accuracy in the JSON. Balanced accuracy, shown here, is the same when the classes have \
            equally many windows.""";
    private static final Quantity TIME = new Quantity("Time (ms)", false);
    private static final Quantity OVERLAP = new Quantity("Davies-Bouldin index", false);

    /** The paper shows the confusion at this count of classes, and at its last. */
    private static final int MIDWAY = 8;

    private final Measurements all;
    private final List<String> findings = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    AtdmWriteup(Measurements all) {
        this.all = all;
    }

    Writeup write(List<Outcome> outcomes, Scores times, Scores overlaps) {
        Measurements part = all.part(AtdmRun.CLASSES);
        int first = part.positions().get(0);
        int last = part.lastShared();
        Measurements added = part.of(ADDED);
        findings.add("The paper's able-bodied subjects fell from 100 % with 4 classes to about 94 % with 11. Here: "
                + IntStream.of(first, Math.min(AtdmRun.PAPER_CLASSES, last), last)
                        .distinct()
                        .mapToObj(classes -> added.at(classes).level() + " with " + classes + " classes")
                        .collect(Collectors.joining(", ", "", ".")));
        findings.add("Adding classes one by one and refitting decide "
                + outcomes.stream().mapToLong(Outcome::differing).sum() + " of "
                + outcomes.stream().mapToLong(Outcome::windows).sum() + " test windows differently.");
        blocks.add(new Block.Heading("Protocol"));
        blocks.add(new Block.Paragraph(PROTOCOL));
        blocks.add(new Block.Heading("Accuracy"));
        blocks.add(part.at(last).views().summary("summary", "with " + last + " classes."));
        blocks.add(part.views()
                .curves(
                        "byClasses",
                        "as classes are added. The two lines are drawn slightly apart.",
                        part.axis("Classes")));
        for (int classes : last > MIDWAY && first <= MIDWAY ? List.of(MIDWAY, last) : List.of(last)) {
            blocks.add(ResultsReport.confusion(
                    "confusion" + classes,
                    "the incremental model with " + classes + " classes",
                    added.at(classes).confusion()));
        }
        times(times);
        features(all.part(AtdmRun.FEATURES));
        overlaps(overlaps);
        return new Writeup(TITLE, findings, blocks, part.at(last), all);
    }

    private void times(Scores times) {
        List<String> counts = times.distinct(Scores.Point::at).stream()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
        if (counts.isEmpty()) return;
        String last = counts.get(counts.size() - 1);
        findings.add("Adding class " + last + " takes "
                + TIME.level(times.of(ADDED).at(last).mean()) + " ms, and a refit "
                + TIME.level(times.of(REFIT).at(last).mean()) + " ms.");
        blocks.add(new Block.Heading("Time"));
        blocks.add(new Views(TIME, times)
                .curves(
                        "times",
                        "to add the last class, and to fit them all again, from features that are already extracted:"
                                + " the median of five runs in each subject's first session. Times depend on the"
                                + " computer, and are the only numbers here that differ from run to run.",
                        Axis.of("Classes", counts)));
    }

    private void features(Measurements part) {
        if (part.isEmpty()) return;
        List<Pair> pairs = part.scores().methods().stream()
                .filter(rival -> !rival.equals(OWN))
                .map(rival -> new Pair(OWN, rival))
                .toList();
        Comparisons papers = new Comparisons(Measurements.QUANTITY, part.scores(), Correction.BONFERRONI);
        findings.add(
                "The paper found its features better than time-domain and wavelet ones. " + papers.anovaSentence());
        for (Corrected test : papers.tests(pairs)) {
            String p = " With Bonferroni's correction, as in the paper, p is "
                    + Cell.probability(test.p()).text() + ".";
            findings.add("With every class, " + papers.sentence(test.pair())
                    + (Double.isFinite(test.test().effect()) ? p : ""));
        }
        blocks.add(new Block.Heading("Features"));
        blocks.add(part.views()
                .summary(
                        "features",
                        "with every class, for the paper's features, Hudgins' four, and the marginals of a three-level"
                                + " db7 wavelet transform. The paper does not say which wavelet features it tried."));
        blocks.add(anova(papers.anova()));
        blocks.add(part.comparisons().table("tests", pairs));
    }

    private static Block anova(Anova anova) {
        return new Block.Table(
                "anova",
                "Whether the feature sets differ at all: a repeated-measures analysis of variance, whose degrees of"
                        + " freedom have Greenhouse and Geisser's correction.",
                List.of("F", "Degrees of freedom", "Of the error", "p", "Partial η²"),
                List.of(List.of(
                        Cell.of(anova.f(), 2),
                        Cell.digits(anova.freedom()),
                        Cell.digits(anova.errorFreedom()),
                        Cell.probability(anova.p()),
                        Cell.of(anova.effect(), 2))));
    }

    private void overlaps(Scores overlaps) {
        if (overlaps.all().isEmpty()) return;
        findings.add("The paper also judged its features by the Davies-Bouldin index, which is lower where classes lie"
                + " further apart. Here: "
                + overlaps.methods().stream()
                        .map(name ->
                                name + " " + OVERLAP.level(overlaps.of(name).mean()))
                        .collect(Collectors.joining(", ", "", ".")));
        blocks.add(new Views(OVERLAP, overlaps)
                .summary("daviesBouldin", "of each session's standardised training windows. Lower is better."));
    }
}
