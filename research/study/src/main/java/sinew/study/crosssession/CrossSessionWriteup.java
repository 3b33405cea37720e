package sinew.study.crosssession;

import static sinew.study.crosssession.CrossSessionRun.sessionsName;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sinew.api.Numbers;
import sinew.evaluation.score.ResultsReport;
import sinew.report.Block;
import sinew.report.Comparisons.Pair;
import sinew.report.chart.Axis;
import sinew.study.common.Measurement;
import sinew.study.common.Measurements;
import sinew.study.common.Writeup;
import sinew.study.crosssession.CrossSessionRun.Outcome;

/** Turns the outcomes of the study into findings, figures and tables. */
final class CrossSessionWriteup {
    private static final String TITLE = "Calibration and training across sessions";
    private static final String PROTOCOL = """
            After Yao et al. 2023. The first sessions are the baseline. In each later one the first trials may \
            calibrate, and the others are the test. The strategy frozen learns from the baseline alone, today from the \
            calibration alone, updated from both, and cumulative from every earlier calibration too: the paper's \
            baseline, calibrated, updated and cumulative sets. Decisions are scored after the controller, which in \
            the paper takes the mode of three.""";
    private static final List<Pair> PAIRS = List.of(
            new Pair("cumulative", "frozen"),
            new Pair("updated", "frozen"),
            new Pair("updated", "today"),
            new Pair("cumulative", "updated"));

    private final List<Outcome> outcomes;
    private final Measurements all;
    private final List<String> findings = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    CrossSessionWriteup(List<Outcome> outcomes) {
        this.outcomes = outcomes;
        all = new Measurements(outcomes.stream()
                .flatMap(outcome -> outcome.measurements().stream())
                .toList());
    }

    Writeup write(List<Block> drift) {
        blocks.add(new Block.Heading("Protocol"));
        blocks.add(new Block.Paragraph(PROTOCOL));
        Measurements headline = calibration(all.part(CrossSessionRun.CALIBRATION));
        amounts(all.part(CrossSessionRun.AMOUNT));
        classifiers(all.part(CrossSessionRun.CLASSIFIERS));
        blocks.add(new Block.Heading("Drift"));
        blocks.addAll(drift);
        return new Writeup(TITLE, findings, blocks, headline, all);
    }

    private Measurements calibration(Measurements part) {
        Measurements most = part.at(part.lastShared());
        String with = "with " + Numbers.count(part.lastShared(), "calibration trial");
        blocks.add(new Block.Heading("Calibration"));
        blocks.add(most.views().summary("summary", with + "."));
        blocks.add(part.views()
                .curves(
                        "byTrials",
                        "against the amount of calibration.",
                        part.axis("Calibration trials of each label")));
        if (most.of("frozen").isEmpty()) {
            findings.add("One session cannot test the paper's findings, which are about later ones. Within it, " + with
                    + ", the score is " + most.level() + ".");
            blocks.add(ResultsReport.confusion("confusion", "the strategy today", most.confusion()));
            return most;
        }
        findings.add("The paper found that a little calibration improves on the baseline. Here, " + with + ", "
                + most.comparisons().sentence(PAIRS.get(0)));
        findings.add("The paper found no clear winner between keeping the baseline and dropping it. Here "
                + most.comparisons().sentence(PAIRS.get(2)));

        blocks.add(
                most.viewsBySession().curves("bySession", "in each later session, " + with + ".", most.sessionAxis()));
        blocks.add(most.comparisons().table("tests", PAIRS));
        for (String strategy : List.of("frozen", "cumulative")) {
            blocks.add(ResultsReport.confusion(
                    strategy + "Confusion",
                    "the strategy " + strategy,
                    most.of(strategy).confusion()));
        }
        return most;
    }

    private void amounts(Measurements part) {
        if (part.isEmpty()) return;
        Axis trials = Axis.of("Trials of each label from each session", part.ticks());
        blocks.add(new Block.Heading("Sessions against trials"));
        blocks.add(part.views()
                .curves(
                        "amountCurves",
                        "in the last session, without calibration, after training on the first sessions.",
                        part.axis(trials.title())));
        blocks.add(part.views().grid("amountGrid", "of the same training sets.", trials, "Training sessions"));
        part.positions().stream()
                .filter(n -> n > 1
                        && n <= part.lastShared()
                        && !part.of(sessionsName(n)).isEmpty())
                .reduce((fewer, more) -> more)
                .ifPresent(n -> spreadOrNot(part, n));
    }

    /** The same number of trials, from as many sessions or from one. */
    private void spreadOrNot(Measurements part, int n) {
        Pair pair = new Pair("one trial from each of " + n + " sessions", n + " trials from one session");
        Measurements both = new Measurements(Stream.concat(
                        renamed(part.of(sessionsName(n)).at(1), pair.method()),
                        renamed(part.of(sessionsName(1)).at(n), pair.baseline()))
                .toList());
        findings.add("The paper found that more sessions are worth more than more trials. Here "
                + both.comparisons().sentence(pair));
    }

    private static Stream<Measurement> renamed(Measurements some, String method) {
        return some.all().stream()
                .map(one -> new Measurement(one.part(), one.subject(), one.session(), method, one.at(), one.figures()));
    }

    private void classifiers(Measurements part) {
        if (part.isEmpty()) return;
        blocks.add(new Block.Heading("Classifiers"));
        blocks.add(part.views()
                .summary(
                        "classifiers",
                        "on the validation set, which is the end of the baseline and holds no test trial."));
        blocks.add(new Block.Paragraph(outcomes.stream()
                .map(outcome -> outcome.learner() + " for subject " + outcome.subject())
                .collect(Collectors.joining(", ", "As in the paper, the other experiments use the best SVM: ", "."))));
    }
}
