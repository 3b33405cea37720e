package sinew.report;

import java.util.ArrayList;
import java.util.List;
import sinew.report.Block.Cell;
import sinew.report.stats.PairedTest;
import sinew.report.stats.Scores;
import sinew.report.stats.Scores.Point;

/**
 * Paired tests between methods. The unit is the subject, since one wearer's windows, sessions and orders share their
 * training data. A lone subject's sessions are all there is to pair, and the text then says what that is worth.
 */
public record Comparisons(Quantity quantity, Scores scores) {
    /** A method, and the one that it is measured against. */
    public record Pair(String method, String baseline) {}

    private boolean severalSubjects() {
        return scores.distinct(Point::subject).size() > 1;
    }

    public PairedTest test(Pair pair) {
        Scores differences = scores.difference(pair.method(), pair.baseline());
        return PairedTest.of(
                severalSubjects()
                        ? differences.subjects().values()
                        : differences.all().stream().mapToDouble(Point::value).toArray());
    }

    /** The outcome for one pair, as a sentence. */
    public String sentence(Pair pair) {
        PairedTest test = test(pair);
        String text = pair.method() + " scores "
                + quantity.level(scores.of(pair.method()).mean()) + " and "
                + pair.baseline() + " "
                + quantity.level(scores.of(pair.baseline()).mean()) + ": a difference of "
                + quantity.gap(test.mean());
        if (Double.isNaN(test.low())) return text + ", which these data cannot test.";
        return text + " (95 % interval " + quantity.cell(test.low()).text() + " to "
                + quantity.cell(test.high()).text() + " over " + test.pairs()
                + (severalSubjects() ? " subjects" : " sessions of one subject")
                + (test.low() <= 0 && test.high() >= 0 ? ", so it may be chance)." : ").");
    }

    public Block.Table table(String id, List<Pair> pairs) {
        return tabulate(id, pairs, heading("") + " " + explanation());
    }

    /** One of several tables, which share an {@link #explanation}. The words follow the quantity's name. */
    public Block.Table table(String id, List<Pair> pairs, String circumstances) {
        return tabulate(id, pairs, heading(" " + circumstances));
    }

    private String heading(String circumstances) {
        return quantity.name() + circumstances + ": paired differences" + (quantity.percent() ? " in points." : ".");
    }

    private Block.Table tabulate(String id, List<Pair> pairs, String caption) {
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
                    quantity.cell(test.mean()),
                    quantity.cell(test.low()),
                    quantity.cell(test.high()),
                    Cell.of(test.pairs()),
                    Cell.probability(test.p()),
                    Cell.probability(adjusted[i]),
                    Cell.probability(test.rankP()),
                    Cell.of(wins + " of " + sessions.all().size())));
        }
        List<String> columns = List.of(
                "Comparison", "Mean", "95 % from", "to", "n", "p, t test", "p, Holm", "p, Wilcoxon", "Sessions higher");
        return new Block.Table(id, caption, columns, rows);
    }

    /** Which tests are used, on what unit, and why. */
    public String explanation() {
        String unit = severalSubjects()
                ? "Each subject gives one difference, as a wearer's sessions share training data and are not"
                        + " independent. "
                : "With one subject, each session gives a difference. Sessions share training data, so the p values"
                        + " are optimistic, and say nothing of other wearers. ";
        return unit
                + "The interval and the first p are from the two-sided paired t test, which works from two pairs but"
                + " assumes normal differences; Holm's p allows for the other rows. Wilcoxon's signed-rank test assumes"
                + " less, but cannot reach 0.05 with fewer than six pairs.";
    }
}
