package sinew.evaluation.score;

/**
 * How one strategy did in one session of one subject.
 *
 * @param strategy a strategy's name, or what was left out: repetition, session or subject
 */
public record Result(String subject, String session, String strategy, Score score, ControlScore control) {
    /** The result of windows alone, with no file played whole. */
    public Result(String subject, String session, String strategy, Score score) {
        this(subject, session, strategy, score, ControlScore.NONE);
    }
}
