package sinew.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import sinew.api.BadInputException;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.store.SavedModel;
import sinew.core.training.CalibrationView;
import sinew.core.training.Fit;
import sinew.core.training.SavedFit;
import sinew.core.training.Trainer;
import sinew.dataset.Dataset;
import sinew.evaluation.search.Candidate;
import sinew.evaluation.search.CrossValidation;
import sinew.evaluation.search.Rating;
import sinew.evaluation.work.Workers;

/**
 * A model made from all of a source.
 *
 * @param ratings of every candidate, if there was a search
 */
public record Training(SavedModel model, List<Rating> ratings) {
    /** Fits the best of the candidates, session by session, as a live session with that calibration would. */
    public static Training of(
            SegmentSource source, List<Candidate> candidates, Function<PipelineSpec, Stages> binder, Workers workers)
            throws InterruptedException {
        Stages slowestToSettle = candidates.stream()
                .map(candidate -> binder.apply(candidate.spec()))
                .max(Comparator.comparingInt(stages -> stages.newFrontEnd().settlingFrames()))
                .orElseThrow();
        List<SessionData> sessions = load(source, slowestToSettle, workers);
        List<String> names = source.wholeFiles().map(Dataset::channelNames).orElse(List.of());
        if (candidates.get(0).choices().isEmpty()) {
            return new Training(
                    fit(sessions, binder.apply(candidates.get(0).spec()), workers)
                            .withChannelNames(names),
                    List.of());
        }
        List<Rating> ratings = new CrossValidation(sessions, binder).rate(candidates, workers);
        Stages best = binder.apply(Rating.best(ratings).candidate().spec());
        return new Training(fit(sessions, best, workers).withChannelNames(names), ratings);
    }

    private static List<SessionData> load(SegmentSource source, Stages stages, Workers workers)
            throws InterruptedException {
        if (source.subjects().size() > 1) {
            stages.setup()
                    .warn("one model is made of " + source.subjects().size()
                            + " subjects; for one wearer's own, choose with --subjects");
        }
        List<SessionData> sessions = new ArrayList<>();
        for (String subject : source.subjects()) {
            sessions.addAll(source.load(subject, stages, workers).sessions());
        }
        if (sessions.isEmpty()) throw new BadInputException("there is no repetition to learn from");
        return sessions;
    }

    private static SavedModel fit(List<SessionData> sessions, Stages stages, Workers workers)
            throws InterruptedException {
        List<List<Repetition>> repetitions = SessionData.repetitionsOf(sessions);
        try (Trainer trainer = new Trainer(stages)) {
            // A controller that cannot work with this learner says so here, and not at the first live use.
            stages.newController(
                    new CalibrationView(stages, List.of(), trainer.regresses(), Adjustments.PLAIN, List.of()));
            new Scorer(trainer).prepare("features", sessions, List.of(), workers);
            Fit fit = trainer.follow(repetitions, Optional.empty());
            return SavedModel.of(stages, CalibrationSet.EMPTY.plus(repetitions), Adjustments.PLAIN, SavedFit.of(fit));
        }
    }
}
