package sinew.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.training.Decider;
import sinew.core.training.Fit;
import sinew.core.training.Rows;
import sinew.core.training.Trainer;
import sinew.dataset.Trial;
import sinew.evaluation.score.Score;
import sinew.evaluation.score.Verdict;
import sinew.evaluation.work.Workers;

/**
 * Puts a trainer's fits to the test. Every verdict passes through here, and a fit is never tested on a repetition that
 * it came from. Several threads may use it at once.
 *
 * @param controlled true to score what the controller acts on, after rejection and vote, and not the model's decision
 */
public record Scorer(Trainer trainer, boolean controlled) {
    public Scorer(Trainer trainer) {
        this(trainer, false);
    }

    public Stages stages() {
        return trainer.stages();
    }

    /** Extracts these sessions' windows on every core, ahead of the fits and tests that share them. */
    public void prepare(String title, List<Session> learnt, List<Session> tested, Workers workers)
            throws InterruptedException {
        workers.map(title, trialsOf(learnt), trial -> trainer.rows().forTraining(trial.repetition()));
        if (!controlled)
            workers.map(title, trialsOf(tested), trial -> trainer.rows().all(trial.repetition()));
    }

    private static List<Trial> trialsOf(List<Session> sessions) {
        return sessions.stream().flatMap(session -> session.trials().stream()).toList();
    }

    public Score score(Fit fit, List<Trial> trials) throws InterruptedException {
        return Score.of(decide(fit, trials));
    }

    /** Decides every window of each trial. Nothing carries over from one trial to the next, which would give its label away. */
    public List<Verdict> decide(Fit fit, List<Trial> trials) throws InterruptedException {
        check(fit, trials);
        Judge judge = new Judge(this, fit);
        FrontEnd frontEnd = controlled ? stages().newFrontEnd() : null;
        List<Verdict> verdicts = new ArrayList<>();
        for (Trial trial : trials) {
            if (Thread.interrupted()) throw new InterruptedException();
            Repetition repetition = trial.repetition();
            Decider decider = Decider.frozen(stages(), fit);
            judge.reset();
            if (frontEnd == null) {
                for (Rows.Row row : trainer.rows().all(repetition).rows()) {
                    decider.decide(row.features(), row.measures());
                    verdicts.add(judge.verdict(decider, trial, row.end()));
                }
            } else {
                frontEnd.forEachWindow(repetition, 1, end -> {
                    judge.step(decider, frontEnd);
                    verdicts.add(judge.verdict(decider, trial, end - repetition.leadIn()));
                });
            }
        }
        return verdicts;
    }

    void check(Fit fit, List<Trial> trials) {
        Set<Repetition> learnt = new HashSet<>();
        fit.sessions().forEach(learnt::addAll);
        for (Trial trial : trials) {
            Repetition repetition = trial.repetition();
            if (learnt.contains(repetition)) throw leak(trial);
            if (fit.continuous() && !repetition.targetNames().equals(fit.labels())) {
                throw new BadInputException(repetition.origin() + " has the targets " + repetition.targetNames()
                        + ", but the model has " + fit.labels());
            }
            if (repetition.length() < stages().window()) {
                warn("test repetitions that are shorter than the window of "
                        + Numbers.plain(stages().spec().windowMillis()) + " ms were left out");
            }
        }
    }

    static BadInputException leak(Trial trial) {
        return new BadInputException("repetition " + trial.number() + " would be both learnt from and scored ("
                + trial.repetition().origin() + "): give --calibrate and --test different repetitions");
    }

    void warn(String message) {
        stages().setup().warn(message);
    }
}
