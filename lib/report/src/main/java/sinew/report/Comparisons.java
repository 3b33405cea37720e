package sinew.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.report.Block.Cell;
import sinew.report.stats.Anova;
import sinew.report.stats.Correction;
import sinew.report.stats.PairedTest;
import sinew.report.stats.Scores;
import sinew.report.stats.Scores.Point;

/**
 * Paired tests between methods. The unit is the subject, since one wearer's windows, sessions and orders share their
 * training data. A lone subject's sessions are all there is to pair, and the text then says what that is worth.
 */
public record Comparisons(Quantity quantity, Scores scores, Correction correction) {
    /** A method, and the one that it is measured against. */
    public record Pair(String method, String baseline) {}

    /** A pair's test, and its two p values after correction for the other pairs. */
    public record Corrected(Pair pair, PairedTest test, double p, double rankP) {}

    public Comparisons(Quantity quantity, Scores scores) {
        this(quantity, scores, Correction.HOLM);
    }

    /** Each method against each one before it. */
    public List<Pair> everyPair() {
        List<String> methods = scores.methods();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < methods.size(); i++) {
            for (String later : methods.subList(i + 1, methods.size())) pairs.add(new Pair(later, methods.get(i)));
        }
        return pairs;
    }

    /** True if subjects are paired, and false if one subject's sessions are. */
    public boolean severalSubjects() {
        return scores.distinct(Point::subject).size() > 1;
    }

    public PairedTest test(Pair pair) {
        Scores differences = scores.difference(pair.method(), pair.baseline());
        return PairedTest.of(
                severalSubjects()
                        ? differences.subjects().values()
                        : differences.all().stream().mapToDouble(Point::value).toArray());
    }

    /** Tests the pairs as one family. */
    public List<Corrected> tests(List<Pair> pairs) {
        List<PairedTest> tests = pairs.stream().map(this::test).toList();
        double[] p = correction.apply(tests.stream().mapToDouble(PairedTest::p).toArray());
        double[] rankP =
                correction.apply(tests.stream().mapToDouble(PairedTest::rankP).toArray());
        return IntStream.range(0, pairs.size())
                .mapToObj(i -> new Corrected(pairs.get(i), tests.get(i), p[i], rankP[i]))
                .toList();
    }

    /** Whether the methods differ at all, by repeated measures on the sessions that have every method. */
    public Anova anova() {
        Set<List<String>> complete = new HashSet<>(scores.bySession().keySet());
        scores.methods()
                .forEach(method ->
                        complete.retainAll(scores.of(method).bySession().keySet()));
        Scores shared = scores.where(score -> complete.contains(List.of(score.subject(), score.session())));
        List<double[]> conditions = new ArrayList<>();
        for (String method : shared.methods()) {
            Map<String, Double> byUnit = shared.of(method).bySession().entrySet().stream()
                    .collect(Collectors.groupingBy(
                            session -> session.getKey().get(severalSubjects() ? 0 : 1),
                            TreeMap::new,
                            Collectors.averagingDouble(Map.Entry::getValue)));
            conditions.add(
                    byUnit.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
        return Anova.repeated(conditions);
    }

    /** The outcome of {@link #anova}, as a sentence. */
    public String anovaSentence() {
        Anova anova = anova();
        if (!Double.isFinite(anova.f())) return "These data are too few or too alike for an analysis of variance.";
        String p = Cell.probability(anova.p()).text();
        return "A repeated-measures analysis of variance over " + units()
                + ", with Greenhouse and Geisser's correction,"
                + " gives F(" + Cell.digits(anova.freedom()).text() + ", "
                + Cell.digits(anova.errorFreedom()).text()
                + ") = " + Cell.of(anova.f(), 2).text() + ", p " + (p.startsWith("<") ? p : "= " + p)
                + ", partial η² = " + Cell.of(anova.effect(), 2).text() + ".";
    }

    private String units() {
        return severalSubjects() ? "subjects" : "sessions of one subject";
    }

    /** The outcome for one pair, as a sentence. */
    public String sentence(Pair pair) {
        PairedTest test = test(pair);
        String text = pair.method() + " scores "
                + quantity.level(scores.of(pair.method()).mean()) + " and "
                + pair.baseline() + " "
                + quantity.level(scores.of(pair.baseline()).mean()) + ": a difference of "
                + quantity.gap(test.mean());
        if (!Double.isFinite(test.effect())) return text + ", which these data cannot test.";
        return text + " (95 % interval " + quantity.cell(test.low()).text() + " to "
                + quantity.cell(test.high()).text() + " over " + test.pairs()
                + " " + units()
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
        List<Corrected> tests = tests(pairs);
        List<List<Cell>> rows = new ArrayList<>();
        for (Corrected corrected : tests) {
            Pair pair = corrected.pair();
            PairedTest test = corrected.test();
            Scores sessions = scores.difference(pair.method(), pair.baseline());
            int wins = sessions.where(session -> session.value() > 0).all().size();
            rows.add(List.of(
                    Cell.of(pair.method() + " − " + pair.baseline()),
                    quantity.cell(test.mean()),
                    quantity.cell(test.low()),
                    quantity.cell(test.high()),
                    Cell.of(test.pairs()),
                    Cell.probability(test.p()),
                    Cell.probability(corrected.p()),
                    Cell.probability(test.rankP()),
                    Cell.of(wins + " of " + sessions.all().size()),
                    Cell.of(test.effect(), 2)));
        }
        List<String> columns = List.of(
                "Comparison",
                "Mean",
                "95 % from",
                "to",
                "n",
                "p, t test",
                "p, " + correction,
                "p, Wilcoxon",
                "Sessions higher",
                "Effect size");
        String warning = tests.stream().anyMatch(corrected -> corrected.test().constant())
                ? " Where every pair differs by the same amount, the t test's p is 0 and means nothing: go by Wilcoxon's."
                : "";
        return new Block.Table(id, caption + warning, columns, rows);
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
                + " assumes normal differences; " + correction
                + "'s p allows for the other rows. Wilcoxon's signed-rank test assumes"
                + " less, but cannot reach 0.05 with fewer than six pairs. The effect size is Cohen's d for pairs: the mean"
                + " difference over the differences' standard deviation.";
    }
}
