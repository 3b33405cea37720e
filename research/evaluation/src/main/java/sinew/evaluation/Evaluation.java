package sinew.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import sinew.api.BadInputException;
import sinew.core.pipeline.Stages;
import sinew.evaluation.score.DetailedResult;
import sinew.evaluation.score.Result;
import sinew.evaluation.score.Results;
import sinew.evaluation.work.Workers;

/**
 * Runs a protocol over a whole source, with one subject in memory at a time unless the protocol needs them all. Each
 * subject is read once, however many pipelines are scored.
 *
 * @param scorers by the name of their pipeline, which is empty if there is only the one
 */
public record Evaluation(Protocol protocol, Map<String, Scorer> scorers, Workers workers) {
    public static final String UNNAMED = "";

    public Evaluation(Protocol protocol, Scorer scorer, Workers workers) {
        this(protocol, Map.of(UNNAMED, scorer), workers);
    }

    /** The results of the only pipeline. */
    public Results of(SegmentSource source) throws InterruptedException {
        return ofEach(source, (name, scored) -> {}).values().iterator().next();
    }

    /** Likewise, of a subject who is in memory already. */
    public Results of(Subject subject) throws InterruptedException {
        return new Results(
                protocol.run(List.of(subject), scorers.values().iterator().next(), workers).stream()
                        .map(DetailedResult::result)
                        .toList());
    }

    /** The results of each pipeline. The listener sees them window by window, in order and on the caller's thread. */
    public Map<String, Results> ofEach(SegmentSource source, BiConsumer<String, DetailedResult> listener)
            throws InterruptedException {
        List<List<String>> batches = protocol.poolsSubjects()
                ? List.of(source.subjects())
                : source.subjects().stream().map(List::of).toList();
        Map<String, List<Result>> all = new LinkedHashMap<>();
        for (List<String> batch : batches) {
            List<Subject> subjects = load(source, batch);
            for (Map.Entry<String, Scorer> pipeline : scorers.entrySet()) {
                List<Result> own = all.computeIfAbsent(pipeline.getKey(), name -> new ArrayList<>());
                for (DetailedResult scored : run(pipeline.getKey(), pipeline.getValue(), subjects)) {
                    listener.accept(pipeline.getKey(), scored);
                    own.add(scored.result());
                }
            }
        }
        Map<String, Results> results = new LinkedHashMap<>();
        all.forEach((name, own) -> {
            Results some = new Results(own);
            if (some.windows() == 0)
                throw about(name, new BadInputException("no window could be scored; the warnings above say why"));
            results.put(name, some);
        });
        return results;
    }

    /** The same refusal, with the name of the pipeline that it is about. */
    public static BadInputException about(String name, BadInputException refusal) {
        return name.equals(UNNAMED)
                ? refusal
                : new BadInputException("--compare " + name + ": " + refusal.getMessage(), refusal);
    }

    /** A lead-in that is longer than a pipeline's filters use changes nothing for it. */
    private List<Subject> load(SegmentSource source, List<String> names) throws InterruptedException {
        Stages slowestToSettle = scorers.values().stream()
                .map(Scorer::stages)
                .max(Comparator.comparingInt(stages -> stages.newFrontEnd().settlingFrames()))
                .orElseThrow();
        List<Subject> subjects = new ArrayList<>();
        for (String name : names) subjects.add(source.load(name, slowestToSettle, workers));
        subjects.removeIf(subject -> subject.sessions().isEmpty());
        return subjects;
    }

    private List<DetailedResult> run(String name, Scorer scorer, List<Subject> subjects) throws InterruptedException {
        try {
            return protocol.run(subjects, scorer, workers);
        } catch (BadInputException e) {
            throw about(name, e);
        }
    }
}
