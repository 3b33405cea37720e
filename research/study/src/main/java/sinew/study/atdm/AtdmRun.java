package sinew.study.atdm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sinew.api.learner.Scaling;
import sinew.core.training.Fit;
import sinew.core.training.Scaler;
import sinew.core.training.Trainer;
import sinew.dataset.NaturalOrder;
import sinew.evaluation.Scorer;
import sinew.evaluation.SessionData;
import sinew.evaluation.score.Score;
import sinew.evaluation.score.WindowResult;
import sinew.report.stats.Sample;
import sinew.report.stats.Scores.Point;
import sinew.study.common.Measurement;
import sinew.study.common.Measurement.Figures;
import sinew.study.common.Rounds;
import sinew.study.common.StudyContext;

/**
 * One session's classes, added one by one.
 *
 * @param labels in the order that they are added
 * @param start how many of them the first model has
 */
record AtdmRun(Scorer scorer, String subject, SessionData training, SessionData test, List<String> labels, int start) {
    static final String CLASSES = "classes";
    static final String FEATURES = "features";
    static final String ADDED = "Incremental";
    static final String REFIT = "Refit";
    static final int PAPER_START = 4;
    static final int PAPER_CLASSES = 11;

    private static final int TIMINGS = 5;

    /**
     * The scores, and how the two models compare window by window.
     *
     * @param differing how many of the windows they decided differently
     */
    record Outcome(List<Measurement> measurements, long windows, long differing) {}

    static AtdmRun of(Scorer scorer, String subject, SessionData session) {
        int learnt = Rounds.count(session) / 2;
        List<String> labels =
                session.labels().stream().sorted(NaturalOrder.INSTANCE).toList();
        int start = labels.size() > PAPER_START ? PAPER_START : 2;
        return new AtdmRun(
                scorer, subject, Rounds.first(session, learnt), Rounds.after(session, learnt), labels, start);
    }

    Outcome run() throws InterruptedException {
        List<Measurement> measured = new ArrayList<>();
        long windows = 0;
        long differing = 0;
        Fit grown = refit(start);
        for (int classes = start; classes <= labels.size(); classes++) {
            if (classes > start) grown = add(grown, classes);
            SessionData tested = firstClasses(test, classes);
            List<WindowResult> added = scorer.decide(grown, tested.segments());
            List<WindowResult> refitted = scorer.decide(refit(classes), tested.segments());
            measured.add(measurement(CLASSES, ADDED, classes, Score.of(added)));
            measured.add(measurement(CLASSES, REFIT, classes, Score.of(refitted)));
            windows += added.size();
            differing += IntStream.range(0, added.size())
                    .filter(i ->
                            !added.get(i).predicted().equals(refitted.get(i).predicted()))
                    .count();
        }
        return new Outcome(measured, windows, differing);
    }

    /** All the classes at once, with a scorer's own features. */
    Measurement withFeatures(Scorer other, String name) throws InterruptedException {
        return measurement(
                FEATURES,
                name,
                labels.size(),
                other.score(StudyContext.fit(other, List.of(training)), test.segments()));
    }

    /** How much the classes overlap in a scorer's features. These are standardised, since the index depends on units. */
    Point overlap(Scorer other, String name) {
        Scaler standard = Scaler.fit(Scaling.STANDARD, StudyContext.features(other, training));
        List<List<double[]>> classes = labels.stream()
                .map(label -> StudyContext.features(other, training, label).stream()
                        .map(standard::scaled)
                        .toList())
                .toList();
        return new Point(subject, test.name(), name, "", DaviesBouldin.of(classes));
    }

    /** The milliseconds of each addition and of a refit. Whole passes are repeated, so that a pause spoils only one. */
    List<Point> times() throws InterruptedException {
        int steps = labels.size() - start;
        double[][] adding = new double[steps][TIMINGS];
        double[][] refitting = new double[steps][TIMINGS];
        for (int pass = 0; pass < TIMINGS; pass++) {
            Fit grown = refit(start);
            for (int step = 0; step < steps; step++) {
                if (Thread.interrupted()) throw new InterruptedException();
                long began = System.nanoTime();
                grown = add(grown, start + step + 1);
                long between = System.nanoTime();
                refit(start + step + 1);
                refitting[step][pass] = (System.nanoTime() - between) / 1e6;
                adding[step][pass] = (between - began) / 1e6;
            }
        }
        List<Point> times = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            String at = Integer.toString(start + step + 1);
            times.add(new Point(subject, test.name(), ADDED, at, new Sample(adding[step]).median()));
            times.add(new Point(subject, test.name(), REFIT, at, new Sample(refitting[step]).median()));
        }
        return times;
    }

    private Fit add(Fit fit, int classes) throws InterruptedException {
        String label = labels.get(classes - 1);
        Trainer trainer = scorer.trainer();
        return trainer.update(
                fit, training.where(segment -> segment.label().equals(label)).repetitions());
    }

    private Fit refit(int classes) throws InterruptedException {
        return StudyContext.fit(scorer, List.of(firstClasses(training, classes)));
    }

    private SessionData firstClasses(SessionData session, int classes) {
        return session.where(segment -> labels.indexOf(segment.label()) < classes);
    }

    private Measurement measurement(String part, String method, int classes, Score score) {
        return new Measurement(part, subject, test.name(), method, classes, Figures.of(score));
    }
}
