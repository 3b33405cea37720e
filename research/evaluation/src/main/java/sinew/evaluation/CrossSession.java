package sinew.evaluation;

import java.util.ArrayList;
import java.util.List;
import sinew.api.BadInputException;
import sinew.dataset.Selection;
import sinew.evaluation.score.DetailedResult;
import sinew.evaluation.work.Workers;

/**
 * Scores each strategy on the test repetitions of every session after the base, or of the only session.
 *
 * @param base how many of the first sessions make the base. It may be none, where saved models take its place
 * @param seed orders the streams of {@link Strategy#SELF}
 */
public record CrossSession(Selection calibrate, Selection test, List<Strategy> strategies, int base, long seed)
        implements Protocol {
    public static final long USUAL_SEED = 1;

    public CrossSession {
        strategies = List.copyOf(strategies);
    }

    @Override
    public boolean poolsSubjects() {
        return strategies.contains(Strategy.POOLED);
    }

    @Override
    public List<DetailedResult> run(List<Subject> subjects, Scorer scorer, Workers workers)
            throws InterruptedException {
        if (poolsSubjects() && subjects.size() < 2) {
            throw new BadInputException("the strategy pooled learns from the other subjects, so it needs at least two");
        }
        List<DetailedResult> scored = new ArrayList<>();
        for (Subject subject : subjects) {
            ScoringPlan plan = ScoringPlan.of(subject, this, scorer::warn);
            if (!plan.scored().isEmpty())
                scored.addAll(new CrossSessionRun(this, plan, subject.others(subjects, calibrate), scorer).on(workers));
        }
        return scored;
    }
}
