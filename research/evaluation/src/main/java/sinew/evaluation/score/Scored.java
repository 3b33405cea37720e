package sinew.evaluation.score;

import java.util.List;

/** A {@link Result} window by window. It keeps its subject's signal in memory, so keep the result instead. */
public record Scored(String subject, String session, String strategy, List<Verdict> verdicts) {
    public Result result() {
        return new Result(subject, session, strategy, Score.of(verdicts));
    }
}
