package sinew.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.core.training.Fit;
import sinew.dataset.Selection;
import sinew.evaluation.score.ControlScore;
import sinew.evaluation.score.DetailedResult;
import sinew.evaluation.score.WindowResult;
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

    private record Fold(String name, Subject subject, List<SessionData> learnt, List<SessionData> tested) {}

    public LeaveOneOut(Split split) {
        this(split, Selection.ALL, Selection.ALL);
    }

    @Override
    public boolean poolsSubjects() {
        return split == Split.SUBJECT;
    }

    @Override
    public List<DetailedResult> run(List<Subject> subjects, Scorer scorer, Workers workers)
            throws InterruptedException {
        List<Fold> folds = new ArrayList<>();
        for (Subject subject : subjects) {
            List<SessionData> learnt = ScoringPlan.require(subject, "--calibrate", calibrate, scorer::warn);
            List<SessionData> tested = ScoringPlan.require(subject, "--test", test, scorer::warn);
            warnOfMissingClasses(subject, scorer);
            scorer.prepare("features of subject " + subject.name(), learnt, tested, workers);
            folds.addAll(folds(subject, subjects));
        }
        Map<List<String>, List<DetailedResult>> bySession = new LinkedHashMap<>();
        for (List<DetailedResult> fold : workers.map("leaving out each " + split, folds, fold -> score(fold, scorer))) {
            for (DetailedResult part : fold) {
                bySession
                        .computeIfAbsent(List.of(part.subject(), part.session()), any -> new ArrayList<>())
                        .add(part);
            }
        }
        return bySession.values().stream().map(LeaveOneOut::joined).toList();
    }

    private static DetailedResult joined(List<DetailedResult> parts) {
        DetailedResult first = parts.get(0);
        return new DetailedResult(
                first.subject(),
                first.session(),
                first.strategy(),
                parts.stream().flatMap(part -> part.windowResults().stream()).toList(),
                ControlScore.pooled(parts.stream().map(DetailedResult::control).toList()));
    }

    private List<Fold> folds(Subject subject, List<Subject> all) {
        if (split == Split.SUBJECT) {
            List<SessionData> others = subject.others(all, calibrate);
            return List.of(new Fold("subject " + subject.name(), subject, others, subject.only(test)));
        }
        List<Fold> folds = new ArrayList<>();
        for (SessionData session : subject.sessions()) {
            String name = subject.describe(session);
            if (split == Split.SESSION) {
                List<SessionData> others = new ArrayList<>(subject.only(calibrate));
                others.removeIf(other -> other.name().equals(session.name()));
                folds.add(new Fold(name, subject, others, List.of(session.only(test))));
                continue;
            }
            for (String number : session.only(test).numbers()) {
                folds.add(new Fold(
                        name + ", repetition " + number,
                        subject,
                        List.of(session.only(calibrate).without(number)),
                        List.of(session.only(number))));
            }
        }
        return folds;
    }

    private List<DetailedResult> score(Fold fold, Scorer scorer) throws InterruptedException {
        if (fold.tested().stream().allMatch(SessionData::isEmpty)) return List.of();
        if (!scorer.trainer().canFit(SessionData.repetitionsOf(fold.learnt()))) {
            throw new BadInputException("without " + fold.name() + " there is too little to learn from: --split "
                    + split + " needs at least two " + split + "s, and two labels");
        }
        Fit fit = scorer.trainer().fit(SessionData.repetitionsOf(fold.learnt()));
        List<DetailedResult> parts = new ArrayList<>();
        for (SessionData tested : fold.tested()) {
            List<WindowResult> windows = scorer.decide(fit, tested.segments());
            if (windows.isEmpty()) continue;
            ControlScore control = scorer.play(fit, fold.subject(), tested);
            parts.add(new DetailedResult(fold.subject().name(), tested.name(), split.toString(), windows, control));
        }
        return parts;
    }

    private static void warnOfMissingClasses(Subject subject, Scorer scorer) {
        for (SessionData session : subject.sessions()) {
            subject.gapsIn(session).ifPresent(scorer::warn);
        }
    }
}
