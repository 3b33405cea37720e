package sinew.evaluation.score;

import java.util.List;
import java.util.OptionalDouble;

/** Many window results summed up. It holds no signal, so it is cheap to keep. */
public sealed interface Score permits Confusion, Residuals {
    /** The window results of each repetition must be adjacent, and in the order of time. */
    static Score of(List<WindowResult> windowResults) {
        boolean continuous = !windowResults.isEmpty()
                && windowResults.get(0).segment().repetition().continuous();
        return continuous ? Residuals.of(windowResults) : Confusion.of(windowResults);
    }

    /** How many windows were decided, rejected ones included. */
    long windows();

    /** Empty if the figure does not apply, or its divisor is 0. It is never NaN. */
    OptionalDouble get(Metric metric);
}
