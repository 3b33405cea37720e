package sinew.study.crosssession;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import sinew.api.Numbers;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.dataset.Segment;
import sinew.dataset.Selection;
import sinew.evaluation.CrossSession;
import sinew.evaluation.Evaluation;
import sinew.evaluation.Scorer;
import sinew.evaluation.SessionData;
import sinew.evaluation.Strategy;
import sinew.evaluation.Subject;
import sinew.evaluation.score.Result;
import sinew.study.common.Measurement;
import sinew.study.common.Measurement.Figures;
import sinew.study.common.Rounds;
import sinew.study.common.Sampling;
import sinew.study.common.StudyContext;

/** The paper's three experiments on one subject. */
record CrossSessionRun(StudyContext context, String subject, Plan plan) {
    static final String CLASSIFIERS = "classifiers";
    static final String CALIBRATION = "calibration";
    static final String AMOUNT = "training amount";

    private static final List<String> RIVALS = List.of("knn", "mlp", "boost");
    private static final List<String> PENALTIES = List.of("1", "10", "100");
    private static final int MOST_AMOUNTS = 6;
    private static final String LEARNT = "1";
    private static final String TESTED = "2";

    private record Amount(int sessions, int trials) {}

    /** The learner that the validation chose, and all that was measured. */
    record Outcome(String subject, Spec learner, List<Measurement> measurements) {}

    Outcome run() throws InterruptedException {
        context.scorer().prepare("features of subject " + subject, plan.sessions(), List.of(), context.workers());
        List<Measurement> measured = new ArrayList<>();
        Spec learner = context.stages().spec().learner();
        if (plan.base() > 0 && !context.overrides("learner")) {
            measured.addAll(classifiers(learner));
            learner = measured.stream()
                    .filter(one -> !RIVALS.contains(one.method()))
                    .max(Comparator.comparingDouble(one -> one.figures().balancedAccuracy()))
                    .map(best -> Spec.parse(best.method()))
                    .orElseThrow();
        }
        for (int trials : Sampling.upTo(plan.trials())) measured.addAll(calibration(scorer(learner), trials));
        if (plan.base() > 0) measured.addAll(amounts(scorer(learner)));
        return new Outcome(subject, learner, measured);
    }

    /** The paper scores the mode of three decisions, which is the controller's work. */
    private Scorer scorer(Spec learner) {
        return new Scorer(context.scorer(learner).trainer(), true);
    }

    private List<Measurement> classifiers(Spec svm) throws InterruptedException {
        List<Spec> learners = Stream.concat(
                        PENALTIES.stream().map(c -> svm.with("c", c)),
                        RIVALS.stream()
                                .filter(id -> context.has(Kind.LEARNER, id))
                                .map(Spec::of))
                .toList();
        return context.workers().map("classifiers of subject " + subject, learners, learner -> {
            Figures figures = test(scorer(learner), plan.training(), plan.validation());
            return new Measurement(CLASSIFIERS, subject, plan.validation().name(), learner.toString(), 0, figures);
        });
    }

    private static Figures test(Scorer scorer, List<SessionData> learnt, SessionData tested)
            throws InterruptedException {
        return Figures.of(scorer.score(StudyContext.fit(scorer, learnt), tested.segments()));
    }

    /** The baseline learns from all its trials and a later session from a few, so trials are numbered by their role. */
    private List<Measurement> calibration(Scorer scorer, int trials) throws InterruptedException {
        List<SessionData> sessions = new ArrayList<>();
        plan.baseline().forEach(session -> sessions.add(roles(session, new SessionData(session.name(), List.of()))));
        plan.later()
                .forEach(session ->
                        sessions.add(roles(Rounds.first(session, trials), Rounds.after(session, plan.trials()))));
        CrossSession protocol = new CrossSession(
                Selection.parse(LEARNT),
                Selection.parse(TESTED),
                plan.base() == 0 ? List.of(Strategy.TODAY) : Strategy.LABELLED,
                Math.max(1, plan.base()),
                CrossSession.USUAL_SEED);
        List<Result> results = new Evaluation(protocol, scorer, context.workers())
                .of(new Subject(subject, sessions))
                .all();
        return results.stream()
                .map(one -> new Measurement(
                        CALIBRATION, subject, one.session(), one.strategy(), trials, Figures.of(one.score())))
                .toList();
    }

    private static SessionData roles(SessionData learnt, SessionData tested) {
        return new SessionData(
                learnt.name(),
                Stream.concat(numbered(learnt, LEARNT), numbered(tested, TESTED))
                        .toList());
    }

    private static Stream<Segment> numbered(SessionData session, String number) {
        return session.segments().stream().map(one -> new Segment(one.file(), number, one.start(), one.repetition()));
    }

    private List<Measurement> amounts(Scorer scorer) throws InterruptedException {
        List<SessionData> earlier = plan.sessions().subList(0, plan.sessions().size() - 1);
        SessionData last = plan.sessions().get(earlier.size());
        List<Integer> trials = counts(Rounds.fewest(earlier));
        List<Amount> amounts = counts(earlier.size()).stream()
                .flatMap(sessions -> trials.stream().map(count -> new Amount(sessions, count)))
                .toList();
        return context.workers().map("training sets of subject " + subject, amounts, amount -> {
            List<SessionData> learnt = earlier.subList(0, amount.sessions()).stream()
                    .map(session -> Rounds.first(session, amount.trials()))
                    .toList();
            return new Measurement(
                    AMOUNT,
                    subject,
                    last.name(),
                    sessionsName(amount.sessions()),
                    amount.trials(),
                    test(scorer, learnt, last));
        });
    }

    static String sessionsName(int sessions) {
        return Numbers.count(sessions, "session");
    }

    /** Every count up to six, then every fifth, and the last: the curves flatten. */
    static List<Integer> counts(int most) {
        return Sampling.upTo(most).stream()
                .filter(count -> count <= MOST_AMOUNTS || count % 5 == 0 || count == most)
                .toList();
    }
}
