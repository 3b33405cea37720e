package sinew.report;

import java.util.ArrayList;
import java.util.List;
import sinew.report.Block.Cell;
import sinew.report.stats.PairedTest;
import sinew.report.stats.Scores;
import sinew.report.stats.Scores.Score;

/**
 * Paired tests between methods. The unit is the subject, since one wearer's windows, sessions and orders share their
 * training data. A lone subject's sessions are all there is to pair, and the text then says what that is worth.
 */
public record Comparisons(Metric metric, Scores scores) {
    /** A method, and the one that it is measured against. */
    public record Pair(String method, String baseline) {}

    private boolean severalSubjects() {
        return scores.distinct(Score::subject).size() > 1;
    }

    public PairedTest test(Pair pair) {
        Scores differences = scores.difference(pair.method(), pair.baseline());
        return PairedTest.of(
                severalSubjects()
                        ? differences.subjects().values()
                        : differences.all().stream().mapToDouble(Score::value).toArray());
    }

    /** The outcome for one pair, as a sentence. */
    public String sentence(Pair pair) {
        PairedTest test = test(pair);
        String text = pair.method() + " scores "
                + metric.level(scores.of(pair.method()).mean()) + " and "
                + pair.baseline() + " "
                + metric.level(scores.of(pair.baseline()).mean()) + ": a difference of "
                + metric.gap(test.mean());
        if (Double.isNaN(test.low())) return text + ", which these data cannot test.";
        return text + " (95 % interval " + metric.cell(test.low()).text() + " to "
                + metric.cell(test.high()).text() + " over " + test.pairs()
                + (severalSubjects() ? " subjects" : " sessions of one subject")
                + (test.low() <= 0 && test.high() >= 0 ? ", so it may be chance)." : ").");
    }

    public Block.Table table(String id, List<Pair> pairs) {
        List<PairedTest> tests = pairs.stream().map(this::test).toList();
        double[] adjusted =
                PairedTest.holm(tests.stream().mapToDouble(PairedTest::p).toArray());
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            PairedTest test = tests.get(i);
            Scores sessions = scores.difference(pair.method(), pair.baseline());
            int wins = sessions.where(session -> session.value() > 0).all().size();
            rows.add(List.of(
                    Cell.of(pair.method() + " − " + pair.baseline()),
                    metric.cell(test.mean()),
                    metric.cell(test.low()),
                    metric.cell(test.high()),
                    Cell.of(test.pairs()),
                    Cell.probability(test.p()),
                    Cell.probability(adjusted[i]),
                    Cell.probability(test.rankP()),
                    Cell.of(wins + " of " + sessions.all().size())));
        }
        List<String> columns = List.of(
                "Comparison", "Mean", "95 % from", "to", "n", "p, t test", "p, Holm", "p, Wilcoxon", "Sessions higher");
        return new Block.Table(id, caption(), columns, rows);
    }

    private String caption() {
        String unit = severalSubjects()
                ? "Each subject gives one difference, as a wearer's sessions share training data and are not"
                        + " independent. "
                : "With one subject, each session gives a difference. Sessions share training data, so the p values"
                        + " are optimistic, and say nothing of other wearers. ";
        return metric.name() + ": paired differences" + (metric.percent() ? " in points. " : ". ") + unit
                + "The interval and the first p are from the two-sided paired t test, which works from two pairs but"
                + " assumes normal differences; Holm's p allows for the other rows. Wilcoxon's signed-rank test assumes"
                + " less, but cannot reach 0.05 with fewer than six pairs.";
    }
}
