package sinew.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.evaluation.score.DetailedResult;
import sinew.evaluation.score.Result;
import sinew.evaluation.score.Results;
import sinew.evaluation.work.Workers;

/** Runs a protocol over a whole source, with one subject in memory at a time unless the protocol needs them all. */
public record Evaluation(Protocol protocol, Scorer scorer, Workers workers) {
    public Results of(SegmentSource source) throws InterruptedException {
        return of(source, scored -> {});
    }

    /** Likewise, and shows each result's window results to a listener, in order and on the caller's thread. */
    public Results of(SegmentSource source, Consumer<DetailedResult> listener) throws InterruptedException {
        List<List<String>> batches = protocol.poolsSubjects()
                ? List.of(source.subjects())
                : source.subjects().stream().map(List::of).toList();
        List<Result> all = new ArrayList<>();
        for (List<String> names : batches) all.addAll(run(load(source, names), listener));
        Results results = new Results(all);
        if (results.windows() > 0) return results;
        throw new BadInputException("no window could be scored; the warnings above say why");
    }

    /** The results of a subject who is in memory already. */
    public Results of(Subject subject) throws InterruptedException {
        return new Results(run(List.of(subject), scored -> {}));
    }

    private List<Subject> load(SegmentSource source, List<String> names) throws InterruptedException {
        List<Subject> subjects = new ArrayList<>();
        for (String name : names) subjects.add(source.load(name, scorer.stages(), workers));
        subjects.removeIf(subject -> subject.sessions().isEmpty());
        return subjects;
    }

    private List<Result> run(List<Subject> subjects, Consumer<DetailedResult> listener) throws InterruptedException {
        List<DetailedResult> scored = protocol.run(subjects, scorer, workers);
        scored.forEach(listener);
        return scored.stream().map(DetailedResult::result).toList();
    }
}
