package sinew.evaluation.score;

import java.util.List;

/** A {@link Result} window by window. It keeps its subject's signal in memory, so keep the result instead. */
public record DetailedResult(
        String subject, String session, String strategy, List<WindowResult> windowResults, ControlScore control) {
    public Result result() {
        return new Result(subject, session, strategy, Score.of(windowResults), control);
    }
}
