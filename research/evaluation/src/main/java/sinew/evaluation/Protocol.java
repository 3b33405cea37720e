package sinew.evaluation;

import java.util.List;
import sinew.evaluation.score.DetailedResult;
import sinew.evaluation.work.Workers;

/** Says what is learnt from and what is scored. */
public interface Protocol {
    /** The window results by subject, session and strategy. Warnings go where the scorer's stages send theirs. */
    List<DetailedResult> run(List<Subject> subjects, Scorer scorer, Workers workers) throws InterruptedException;

    /** True if all subjects must be given at once. Otherwise one at a time will do. */
    default boolean poolsSubjects() {
        return false;
    }
}
