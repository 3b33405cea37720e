package sinew.study.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import sinew.core.calibration.Repetition;
import sinew.core.plugin.Spec;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.evaluation.Scorer;
import sinew.evaluation.SessionData;
import sinew.study.common.Measurement;
import sinew.study.common.Measurement.Figures;
import sinew.study.common.Rounds;
import sinew.study.common.Sampling;
import sinew.study.common.StudyContext;

/** Source only, target only and each transfer, from some source sessions to one target session. */
record Transfers(StudyContext context, String part, String subject, List<SessionData> source, SessionData target) {
    static final String SOURCE_ONLY = "Source only";
    static final String TARGET_ONLY = "Target only";

    private static final List<Integer> PAPER_COUNTS = List.of(1, 2, 3, 4, 8);

    @FunctionalInterface
    interface Piece {
        Measurement run() throws InterruptedException;
    }

    private record Method(String name, Spec learner) {}

    /** The paper tests on repetitions 2, 5, 8 and 11. */
    static SessionData test(SessionData session) {
        return Rounds.where(session, round -> round % 3 == 2);
    }

    static SessionData pool(SessionData session) {
        return Rounds.where(session, round -> round % 3 != 2);
    }

    /** The paper's counts of training repetitions, as far as there are that many, and then all. */
    static List<Integer> counts(int available) {
        int most = Math.min(available, PAPER_COUNTS.get(PAPER_COUNTS.size() - 1));
        return Sampling.upTo(most).stream()
                .filter(count -> PAPER_COUNTS.contains(count) || count == most)
                .toList();
    }

    /** A learner that is no forest has one transfer: its own update. */
    private List<Method> methods() {
        Spec learner = context.stages().spec().learner();
        if (!learner.id().equals("forest")) return List.of(new Method("Updated", learner));
        return List.of(
                new Method("SER", learner.with("transfer", "ser")),
                new Method("STRUT", learner.with("transfer", "strut")),
                new Method("MIX", learner.with("transfer", "mix")),
                new Method("SER + target", learner.with("transfer", "ser-target")),
                new Method("STRUT + target", learner.with("transfer", "strut-target")),
                new Method("MIX + target", learner.with("transfer", "mix-target")));
    }

    /** The score of a model without a source, by its count of repetitions. Every source is set against the same. */
    static Map<Integer, Figures> targetOnly(StudyContext context, SessionData target) throws InterruptedException {
        SessionData pool = pool(target);
        Map<Integer, Figures> figures = new TreeMap<>();
        for (int count : counts(Rounds.count(pool))) {
            Fit fit = StudyContext.fit(context.scorer(), List.of(Rounds.first(pool, count)));
            figures.put(count, score(context.scorer(), fit, target));
        }
        return figures;
    }

    /** Fits the source, and returns the work that then remains, in pieces that do not wait for each other. */
    List<Piece> prepare(Map<Integer, Figures> targetOnly) throws InterruptedException {
        SessionData pool = pool(target);
        Set<Integer> counts = targetOnly.keySet();
        Scorer plain = context.scorer();
        List<Piece> pieces = new ArrayList<>();
        targetOnly.forEach((count, figures) -> pieces.add(() -> measurement(TARGET_ONLY, count, figures)));
        // A transfer cannot keep a class that the target lacks.
        Set<String> labels = Set.copyOf(target.labels());
        List<SessionData> shared = source.stream()
                .map(session -> session.where(segment -> labels.contains(segment.label())))
                .toList();
        if (!Trainer.canLearn(SessionData.repetitionsOf(shared))) return pieces;
        Fit known = StudyContext.fit(plain, shared);
        Figures untouched = score(plain, known, target);
        counts.forEach(count -> pieces.add(() -> measurement(SOURCE_ONLY, count, untouched)));
        for (Method method : methods()) {
            Scorer scorer = context.scorer(method.learner());
            for (int count : counts) {
                List<Repetition> learnt = Rounds.first(pool, count).repetitions();
                pieces.add(() ->
                        measure(method.name(), count, scorer, scorer.trainer().update(known, learnt)));
            }
        }
        return pieces;
    }

    private Measurement measure(String method, int count, Scorer scorer, Fit fit) throws InterruptedException {
        return measurement(method, count, score(scorer, fit, target));
    }

    private static Figures score(Scorer scorer, Fit fit, SessionData target) throws InterruptedException {
        return Figures.of(scorer.score(fit, test(target).segments()));
    }

    private Measurement measurement(String method, int count, Figures figures) {
        return new Measurement(part, subject, target.name(), method, count, figures);
    }
}
