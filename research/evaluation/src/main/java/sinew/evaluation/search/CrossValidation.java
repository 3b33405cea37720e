package sinew.evaluation.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import sinew.api.BadInputException;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.training.Fit;
import sinew.core.training.RowCache;
import sinew.core.training.Trainer;
import sinew.evaluation.Scorer;
import sinew.evaluation.SessionData;
import sinew.evaluation.score.Metric;
import sinew.evaluation.work.Workers;

/** Rates pipelines on calibration alone, in folds of whole repetitions: by balanced accuracy, or R2 for targets. */
public final class CrossValidation {
    private final List<Fold> folds;
    private final Function<PipelineSpec, Stages> binder;
    private final Metric metric;

    /** The sessions must hold no repetition that the chosen pipeline will be tested on. */
    public CrossValidation(List<SessionData> sessions, Function<PipelineSpec, Stages> binder) {
        folds = Fold.byRepetition(sessions);
        this.binder = binder;
        metric = folds.get(0).heldOut().get(0).repetition().continuous() ? Metric.R2 : Metric.BALANCED_ACCURACY;
    }

    /** A rating for each candidate, in their order. */
    public List<Rating> rate(List<Candidate> candidates, Workers workers) throws InterruptedException {
        Map<Map<String, String>, List<Candidate>> byWindows = candidates.stream()
                .collect(Collectors.groupingBy(CrossValidation::windowsOf, LinkedHashMap::new, Collectors.toList()));
        List<Rating> ratings = new ArrayList<>();
        for (List<Candidate> alike : byWindows.values()) {
            RowCache rows = new RowCache(binder.apply(alike.get(0).spec()));
            ratings.addAll(workers.map("searching", alike, candidate -> rate(candidate, rows)));
        }
        ratings.sort(Comparator.comparingInt(rating -> candidates.indexOf(rating.candidate())));
        return ratings;
    }

    /** The options that decide the features, which candidates that agree on them extract only once. */
    private static Map<String, String> windowsOf(Candidate candidate) {
        Map<String, String> options = candidate.spec().toOptions();
        options.keySet().removeAll(List.of("scale", "learner", "controller"));
        return options;
    }

    private Rating rate(Candidate candidate, RowCache rows) throws InterruptedException {
        List<Double> figures = new ArrayList<>();
        try (Trainer trainer = new Trainer(binder.apply(candidate.spec()), rows)) {
            for (Fold fold : folds) {
                Fit fit = trainer.follow(SessionData.repetitionsOf(fold.learnt()), Optional.empty());
                new Scorer(trainer).score(fit, fold.heldOut()).get(metric).ifPresent(figures::add);
            }
        }
        if (figures.isEmpty()) {
            throw new BadInputException("no fold gives a " + metric.title() + " for " + candidate
                    + ": do the targets vary within a repetition?");
        }
        return new Rating(candidate, metric, List.copyOf(figures));
    }
}
