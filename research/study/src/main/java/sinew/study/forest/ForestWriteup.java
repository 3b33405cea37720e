package sinew.study.forest;

import static sinew.study.forest.Transfers.SOURCE_ONLY;
import static sinew.study.forest.Transfers.TARGET_ONLY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import sinew.api.Numbers;
import sinew.evaluation.score.ResultsReport;
import sinew.report.Block;
import sinew.report.Comparisons;
import sinew.report.Comparisons.Pair;
import sinew.report.stats.Scores;
import sinew.report.stats.Scores.Point;
import sinew.study.common.Measurements;
import sinew.study.common.Writeup;

/** Turns the outcomes of the study into findings, figures and tables. */
final class ForestWriteup {
    private static final String TITLE = "Forest transfer against target only";
    private static final String PROTOCOL = """
            After Marano et al. 2021. A source model learns from every repetition of a subject's sessions just before \
            the target session, of other subjects' first sessions, or of both. Every third repetition of the target, \
            from the second, is the test. The first few of the others adapt the source, or grow a model from nothing: \
            target only. SER grows and prunes the source's trees, STRUT moves their thresholds, MIX pools the two, and \
            each also votes together with the target-only forest. As in the paper, nothing is tuned, and a pool has two \
            or three times as many trees as target only.""";

    private final Measurements all;
    private final List<String> findings = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    ForestWriteup(Measurements all) {
        this.all = all;
    }

    Writeup write(List<Part> betweenSubjects) {
        blocks.add(new Block.Heading("Protocol"));
        blocks.add(new Block.Paragraph(PROTOCOL));
        findings.add("The paper found that no transfer does appreciably better than target only.");
        List<Part> parts = new ArrayList<>(List.of(Part.SESSIONS));
        parts.addAll(betweenSubjects);
        parts.add(Part.BOTH);
        parts.forEach(this::section);
        gainFromOthers();
        section(Part.ALONE);
        Measurements first = Stream.concat(parts.stream(), Stream.of(Part.ALONE))
                .map(part -> all.part(part.name()))
                .filter(part -> !part.isEmpty())
                .findFirst()
                .orElseThrow();
        Measurements headline = first.at(first.lastShared());
        if (!first.of(SOURCE_ONLY).isEmpty()) {
            blocks.add(new Block.Heading("The paired tests"));
            blocks.add(new Block.Paragraph(first.comparisons().explanation()));
        }
        blocks.add(new Block.Heading("Confusion"));
        blocks.add(ResultsReport.confusion(
                "confusion",
                "target only with " + Numbers.count(first.lastShared(), "repetition"),
                headline.of(TARGET_ONLY).confusion()));
        return new Writeup(TITLE, findings, blocks, headline, all);
    }

    /** The paper's last question: do other subjects add anything to a wearer's own sessions? */
    private void gainFromOthers() {
        Measurements both =
                all.part(Part.BOTH.name()).where(one -> !one.method().equals(TARGET_ONLY));
        if (both.isEmpty()) return;
        int count = both.lastShared();
        String withOthers = ", with others";
        List<Point> points = new ArrayList<>(
                all.part(Part.SESSIONS.name()).at(count).scores().all());
        for (Point one : both.at(count).scores().all()) {
            points.add(new Point(one.subject(), one.session(), one.method() + withOthers, one.at(), one.value()));
        }
        List<Pair> pairs = both.scores().methods().stream()
                .map(method -> new Pair(method + withOthers, method))
                .toList();
        blocks.add(new Comparisons(Measurements.QUANTITY, new Scores(points))
                .table(
                        "gainFromOthers",
                        pairs,
                        "when other subjects join a source of own sessions, with "
                                + Numbers.count(count, "target repetition")));
    }

    private void section(Part source) {
        String name = source.name();
        String heading = source.heading();
        String id = source.id();
        Measurements part = all.part(name);
        if (part.isEmpty()) return;
        blocks.add(new Block.Heading(heading));
        blocks.add(part.views()
                .curves(
                        id + "Curves",
                        name + ", as the target gives more repetitions.",
                        part.axis("Target repetitions of each label")));
        blocks.add(part.views().means(id + "Means", name + ", by the number of target repetitions.", part.ticks()));
        List<Pair> pairs = part.scores().methods().stream()
                .filter(method -> !method.equals(TARGET_ONLY) && !method.equals(SOURCE_ONLY))
                .map(method -> new Pair(method, TARGET_ONLY))
                .toList();
        if (pairs.isEmpty()) {
            findings.add(heading + " there is nothing to transfer, so that cannot be tested. Target only scores "
                    + part.at(part.lastShared()).level() + ".");
            return;
        }
        for (int count : Stream.of(1, part.lastShared()).distinct().toList()) {
            Measurements some = part.at(count);
            String with = "with " + Numbers.count(count, "target repetition");
            Pair best = pairs.stream()
                    .max(Comparator.comparingDouble(
                            pair -> some.of(pair.method()).scores().mean()))
                    .orElseThrow();
            findings.add(heading + ", " + with + (pairs.size() > 1 ? ", the best transfer in hindsight: " : ": ")
                    + some.comparisons().sentence(best));
            blocks.add(some.comparisons().table(id + "Tests" + count, pairs, name + ", " + with));
        }
    }
}
