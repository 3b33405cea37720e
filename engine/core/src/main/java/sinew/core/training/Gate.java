package sinew.core.training;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sinew.api.Motion;
import sinew.api.PlainData;
import sinew.api.activity.ActivityDetector;
import sinew.core.training.Rows.Row;

/**
 * A fitted activity detector.
 *
 * @param restLabel what an inactive window is decided as
 */
public record Gate(PlainData data, String restLabel) {
    /** Rest is the label of that name, or else the one that is most often inactive, if that is most of the time. */
    static Gate fit(ActivityDetector detector, List<Rows> repetitions) {
        PlainData data = detector.fit(repetitions.stream()
                .flatMap(rows -> rows.rows().stream())
                .map(Row::measures)
                .toArray(double[][]::new));
        Predicate<double[]> active = detector.gate(data);
        Map<String, Double> inactiveShare = repetitions.stream()
                .collect(Collectors.groupingBy(
                        Rows::label,
                        Collectors.flatMapping(
                                rows -> rows.rows().stream(),
                                Collectors.averagingDouble(row -> active.test(row.measures()) ? 0 : 1))));
        if (inactiveShare.containsKey(Motion.REST)) return new Gate(data, Motion.REST);
        return new Gate(
                data,
                inactiveShare.entrySet().stream()
                        .filter(share ->
                                share.getValue() > 0.5 && !share.getKey().isEmpty())
                        .max(Map.Entry.<String, Double>comparingByValue()
                                .thenComparing(Comparator.comparing(share -> share.getKey())))
                        .map(Map.Entry::getKey)
                        .orElse(Motion.REST));
    }

    /** The windows worth learning from. A repetition that is never active stays whole, so that no class vanishes. */
    Rows sift(Rows repetition, ActivityDetector detector) {
        if (repetition.label().equals(restLabel) || repetition.label().isEmpty()) return repetition;
        Predicate<double[]> active = detector.gate(data);
        List<Row> kept = repetition.rows().stream()
                .filter(row -> active.test(row.measures()))
                .toList();
        return kept.isEmpty() ? repetition : new Rows(repetition.label(), kept);
    }
}
