package sinew.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.calibration.Repetition;
import sinew.core.control.Decider;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.training.Fit;
import sinew.core.training.Rows;
import sinew.core.training.Trainer;
import sinew.dataset.Segment;
import sinew.evaluation.score.ControlScore;
import sinew.evaluation.score.Score;
import sinew.evaluation.score.WindowResult;
import sinew.evaluation.work.Workers;

/**
 * Puts a trainer's fits to the test. Every window result passes through here, and a fit is never tested on a repetition that
 * it came from. Several threads may use it at once.
 *
 * @param controlled true to score what the controller acts on, after rejection and vote, and not the model's decision
 * @param player present to score continuous use as well
 * @param saved present if a saved model takes the place of the base
 */
public record Scorer(Trainer trainer, boolean controlled, Optional<FilePlayer> player, Optional<SavedStart> saved) {
    public Scorer(Trainer trainer, boolean controlled) {
        this(trainer, controlled, Optional.empty(), Optional.empty());
    }

    public Scorer(Trainer trainer) {
        this(trainer, false);
    }

    public Stages stages() {
        return trainer.stages();
    }

    /** Extracts these sessions' windows on every core, ahead of the fits and tests that share them. */
    public void prepare(String title, List<SessionData> learnt, List<SessionData> tested, Workers workers)
            throws InterruptedException {
        workers.map(title, segmentsOf(learnt), segment -> trainer.rows().forTraining(segment.repetition()));
        if (!controlled)
            workers.map(title, segmentsOf(tested), segment -> trainer.rows().all(segment.repetition()));
    }

    private static List<Segment> segmentsOf(List<SessionData> sessions) {
        return sessions.stream().flatMap(session -> session.segments().stream()).toList();
    }

    /** What the joints do in the files of these repetitions, if continuous use is scored. */
    ControlScore play(Fit fit, Subject subject, SessionData tested) throws InterruptedException {
        return player.isPresent() ? player.get().play(fit, subject, tested) : ControlScore.NONE;
    }

    public Score score(Fit fit, List<Segment> segments) throws InterruptedException {
        return Score.of(decide(fit, segments));
    }

    /** Decides every window of each segment. Nothing carries over from one segment to the next, which would give its label away. */
    public List<WindowResult> decide(Fit fit, List<Segment> segments) throws InterruptedException {
        check(fit, segments);
        WindowPredictor predictor = new WindowPredictor(this, fit);
        FrontEnd frontEnd = controlled ? stages().newFrontEnd() : null;
        List<WindowResult> windowResults = new ArrayList<>();
        for (Segment segment : segments) {
            if (Thread.interrupted()) throw new InterruptedException();
            Repetition repetition = segment.repetition();
            Decider decider = Decider.frozen(stages(), fit);
            predictor.reset();
            if (frontEnd == null) {
                for (Rows.Row row : trainer.rows().all(repetition).rows()) {
                    decider.decide(row.features(), row.measures());
                    windowResults.add(predictor.windowResult(decider, segment, row.end()));
                }
            } else {
                frontEnd.forEachWindow(repetition, 1, end -> {
                    predictor.step(decider, frontEnd);
                    windowResults.add(predictor.windowResult(decider, segment, end - repetition.leadIn()));
                });
            }
        }
        return windowResults;
    }

    void check(Fit fit, List<Segment> segments) {
        Set<Repetition> learnt = new HashSet<>();
        fit.sessions().forEach(learnt::addAll);
        for (Segment segment : segments) {
            Repetition repetition = segment.repetition();
            if (learnt.contains(repetition)) throw leak(segment);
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

    static BadInputException leak(Segment segment) {
        return new BadInputException("repetition " + segment.number() + " would be both learnt from and scored ("
                + segment.repetition().origin() + "): give --calibrate and --test different repetitions");
    }

    void warn(String message) {
        stages().setup().warn(message);
    }
}
