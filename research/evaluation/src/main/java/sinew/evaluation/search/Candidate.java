package sinew.evaluation.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sinew.api.BadInputException;
import sinew.core.pipeline.PipelineSpec;

/**
 * One pipeline to try.
 *
 * @param choices what sets it apart, each as {@code key=value}
 */
public record Candidate(List<String> choices, PipelineSpec spec) {
    private static final int MOST = 10_000;

    /** Every combination of the axes' values. With no axes, that is the pipeline as it is. */
    public static List<Candidate> grid(PipelineSpec base, List<SearchAxis> axes) {
        if (axes.stream().map(SearchAxis::key).distinct().count() < axes.size()) {
            throw new BadInputException("--search names a key twice: list its values together");
        }
        List<Candidate> grid = List.of(new Candidate(List.of(), base));
        for (SearchAxis axis : axes.stream()
                .sorted(Comparator.comparing(axis -> !axis.isOption()))
                .toList()) {
            if ((long) grid.size() * axis.values().size() > MOST) {
                throw new BadInputException("--search has more than " + MOST + " combinations: try fewer values");
            }
            grid = grid.stream()
                    .flatMap(known -> axis.values().stream().map(value -> known.with(axis, value)))
                    .toList();
        }
        return grid;
    }

    private Candidate with(SearchAxis axis, String value) {
        List<String> more = new ArrayList<>(choices);
        more.add(axis.key() + "=" + value);
        return new Candidate(List.copyOf(more), axis.apply(spec, value));
    }

    @Override
    public String toString() {
        return String.join(" ", choices);
    }
}
