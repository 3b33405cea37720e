package sinew.assessment.trial;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Means of the values that are available. With none, the mean is not available either. */
public final class Mean {
    private Mean() {}

    public static <T> double of(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
