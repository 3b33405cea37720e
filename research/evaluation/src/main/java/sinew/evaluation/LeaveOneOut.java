package sinew.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.dataset.Selection;
import sinew.dataset.Trial;
import sinew.evaluation.score.Scored;
import sinew.evaluation.score.Verdict;
import sinew.evaluation.work.Workers;

/**
 * Scores each repetition, session or subject with a model of the others. A session's folds make one result.
 *
 * @param calibrate the repetitions that may be learnt from
 * @param test the repetitions that are scored
 */
public record LeaveOneOut(Split split, Selection calibrate, Selection test) implements Protocol {
    /** What is left out. */
    public enum Split {
        /** One repetition number, from its own session. */
        REPETITION,
        /** One session, from its own subject. */
        SESSION,
        SUBJECT;

        @Override
        public String toString() {
            return Settings.spelling(this);
        }
    }

    private record Fold(String name, List<Session> learnt, List<Session> tested) {}

    public LeaveOneOut(Split split) {
        this(split, Selection.ALL, Selection.ALL);
    }

    @Override
    public boolean poolsSubjects() {
        return split == Split.SUBJECT;
    }

    @Override
    public List<Scored> run(List<Subject> subjects, Scorer scorer, Workers workers) throws InterruptedException {
        List<Fold> folds = new ArrayList<>();
        for (Subject subject : subjects) {
            List<Session> learnt = ScoringPlan.require(subject, "--calibrate", calibrate, scorer::warn);
            List<Session> tested = ScoringPlan.require(subject, "--test", test, scorer::warn);
            warnOfMissingClasses(subject, scorer);
            scorer.prepare("features of subject " + subject.name(), learnt, tested, workers);
            folds.addAll(folds(subject, subjects));
        }
        Map<List<String>, List<Verdict>> bySession = new LinkedHashMap<>();
        for (List<Verdict> fold : workers.map("leaving out each " + split, folds, fold -> decide(fold, scorer))) {
            for (Verdict verdict : fold) {
                List<String> key =
                        List.of(verdict.trial().subject(), verdict.trial().session());
                bySession.computeIfAbsent(key, any -> new ArrayList<>()).add(verdict);
            }
        }
        return bySession.entrySet().stream()
                .map(each -> new Scored(each.getKey().get(0), each.getKey().get(1), split.toString(), each.getValue()))
                .toList();
    }

    private List<Fold> folds(Subject subject, List<Subject> all) {
        if (split == Split.SUBJECT) {
            List<Session> others = all.stream()
                    .filter(other -> !other.name().equals(subject.name()))
                    .flatMap(other -> other.only(calibrate).stream())
                    .toList();
            return List.of(new Fold("subject " + subject.name(), others, subject.only(test)));
        }
        List<Fold> folds = new ArrayList<>();
        for (Session session : subject.sessions()) {
            String name = subject.describe(session);
            if (split == Split.SESSION) {
                List<Session> others = new ArrayList<>(subject.only(calibrate));
                others.removeIf(other -> other.name().equals(session.name()));
                folds.add(new Fold(name, others, List.of(session.only(test))));
                continue;
            }
            for (String number : session.only(test).numbers()) {
                folds.add(new Fold(
                        name + ", repetition " + number,
                        List.of(session.only(calibrate).without(number)),
                        List.of(session.only(number))));
            }
        }
        return folds;
    }

    private List<Verdict> decide(Fold fold, Scorer scorer) throws InterruptedException {
        List<Trial> tested = fold.tested().stream()
                .flatMap(session -> session.trials().stream())
                .toList();
        if (tested.isEmpty()) return List.of();
        if (!Trainer.canLearn(Session.repetitionsOf(fold.learnt()))) {
            throw new BadInputException("without " + fold.name() + " there is too little to learn from: --split "
                    + split + " needs at least two " + split + "s, and two labels");
        }
        Fit fit = scorer.trainer().fit(Session.repetitionsOf(fold.learnt()));
        return scorer.decide(fit, tested);
    }

    private static void warnOfMissingClasses(Subject subject, Scorer scorer) {
        for (Session session : subject.sessions()) {
            subject.gapsIn(session).ifPresent(scorer::warn);
        }
    }
}
