package sinew.evaluation.score;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sinew.api.Motion;
import sinew.dataset.NaturalOrder;

/** How often each class was taken for each other. Rejected decisions count towards the rejection rate alone. */
public final class Confusion implements Score {
    private record Cell(String truth, String predicted) {
        boolean right() {
            return truth.equals(predicted);
        }

        boolean rejected() {
            return predicted.equals(WindowResult.REJECTED);
        }

        boolean active() {
            return !rejected() && !isRest(predicted);
        }
    }

    private final Map<Cell, Long> counts;
    private final long changes;

    private Confusion(Map<Cell, Long> counts, long changes) {
        this.counts = counts;
        this.changes = changes;
    }

    static Confusion of(List<WindowResult> windowResults) {
        Map<Cell, Long> counts = new HashMap<>();
        long changes = 0;
        WindowResult last = null;
        for (WindowResult windowResult : windowResults) {
            counts.merge(new Cell(windowResult.segment().label(), windowResult.predicted()), 1L, Long::sum);
            if (windowResult.rejected()) continue;
            if (last != null
                    && !last.predicted().equals(windowResult.predicted())
                    && last.segment().equals(windowResult.segment())) {
                changes++;
            }
            last = windowResult;
        }
        return new Confusion(counts, changes);
    }

    /** All their decisions together. */
    public static Confusion sum(Collection<Confusion> parts) {
        Map<Cell, Long> counts = new HashMap<>();
        parts.forEach(part -> part.counts.forEach((cell, count) -> counts.merge(cell, count, Long::sum)));
        return new Confusion(
                counts, parts.stream().mapToLong(part -> part.changes).sum());
    }

    /** Every label that was true or decided, in natural order. */
    public List<String> labels() {
        return counts.keySet().stream()
                .flatMap(cell -> Stream.of(cell.truth(), cell.predicted()))
                .filter(label -> !label.equals(WindowResult.REJECTED))
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
    }

    public long count(String truth, String predicted) {
        return counts.getOrDefault(new Cell(truth, predicted), 0L);
    }

    /** The share of that class's accepted windows that were decided rightly. */
    public OptionalDouble recall(String label) {
        return share(count(label, label), total(cell -> cell.truth().equals(label) && !cell.rejected()));
    }

    @Override
    public long windows() {
        return total(cell -> true);
    }

    @Override
    public OptionalDouble get(Metric metric) {
        long accepted = total(cell -> !cell.rejected());
        return switch (metric) {
            case BALANCED_ACCURACY ->
                labels().stream()
                        .flatMapToDouble(label -> recall(label).stream())
                        .average();
            case ACCURACY -> share(total(Cell::right), accepted);
            case ACTIVE_ERROR ->
                labels().stream().anyMatch(Confusion::isRest)
                        ? share(total(cell -> cell.active() && !cell.right()), total(Cell::active))
                        : OptionalDouble.empty();
            case INSTABILITY -> share(changes, accepted);
            case REJECTION_RATE -> share(total(Cell::rejected), windows());
            case R2, RMSE -> OptionalDouble.empty();
        };
    }

    private long total(Predicate<Cell> wanted) {
        return counts.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    private static boolean isRest(String label) {
        return label.equalsIgnoreCase(Motion.REST);
    }

    private static OptionalDouble share(long part, long whole) {
        return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) part / whole);
    }
}
