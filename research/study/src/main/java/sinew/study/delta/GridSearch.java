package sinew.study.delta;

import java.util.List;
import java.util.Map;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;
import sinew.evaluation.SessionData;
import sinew.evaluation.search.Candidate;
import sinew.evaluation.search.CrossValidation;
import sinew.evaluation.search.Rating;
import sinew.study.common.Rounds;
import sinew.study.common.StudyContext;

/**
 * A choice of hyperparameters by cross-validation within one day's calibration.
 *
 * @param ratings empty if there was nothing to choose, or no second repetition to choose with
 */
record GridSearch(Spec chosen, List<Rating> ratings) {
    static GridSearch of(StudyContext context, Spec learner, Grid grid, SessionData calibration)
            throws InterruptedException {
        List<Spec> candidates = grid.candidates(learner);
        List<Rating> ratings = candidates.size() < 2 ? List.of() : rate(context, candidates, calibration);
        if (ratings.isEmpty()) return new GridSearch(learner, ratings);
        // Easy data ties many candidates, and the middle one of those is furthest from the grid's edge.
        double top = Rating.best(ratings).merit();
        List<Rating> tied = ratings.stream().filter(one -> one.merit() >= top).toList();
        return new GridSearch(tied.get((tied.size() - 1) / 2).candidate().spec().learner(), ratings);
    }

    /** A rating for each learner, in their order, or none if there is no second repetition. */
    static List<Rating> rate(StudyContext context, List<Spec> learners, SessionData calibration)
            throws InterruptedException {
        List<String> repeated = Rounds.after(calibration, 1).labels();
        if (repeated.size() < 2) return List.of();
        PipelineSpec pipeline = context.stages().spec();
        List<Candidate> candidates = learners.stream()
                .map(spec -> new Candidate(List.of(spec.toString()), pipeline.with(Map.of("learner", spec.toString()))))
                .toList();
        SessionData usable = calibration.where(segment -> repeated.contains(segment.label()));
        return new CrossValidation(List.of(usable), context::bind).rate(candidates, context.workers());
    }
}
