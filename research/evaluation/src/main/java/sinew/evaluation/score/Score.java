package sinew.evaluation.score;

import java.util.List;
import java.util.OptionalDouble;

/** Many verdicts summed up. It holds no signal, so it is cheap to keep. */
public sealed interface Score permits Confusion, Residuals {
    /** The verdicts of each repetition must be adjacent, and in the order of time. */
    static Score of(List<Verdict> verdicts) {
        boolean continuous =
                !verdicts.isEmpty() && verdicts.get(0).trial().repetition().continuous();
        return continuous ? Residuals.of(verdicts) : Confusion.of(verdicts);
    }

    /** How many windows were decided, rejected ones included. */
    long windows();

    /** Empty if the figure does not apply, or its divisor is 0. It is never NaN. */
    OptionalDouble get(Metric metric);
}
