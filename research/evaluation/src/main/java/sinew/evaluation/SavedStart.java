package sinew.evaluation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import sinew.api.BadInputException;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Repetition;
import sinew.core.training.Fit;
import sinew.dataset.Segment;

/**
 * A saved model, which takes the place of a fit on the base. What it learnt from is known by the samples themselves,
 * since files may have been renamed or cut in another way since then.
 */
public final class SavedStart {
    /** So many frames in a row do not recur by chance. */
    private static final int STRETCH = 32;

    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final String name;
    private final Fit fit;
    private final Adjustments adjustments;
    private final Set<Long> learnt = new HashSet<>();

    /** The name is for messages. */
    public SavedStart(String name, Fit fit, Adjustments adjustments) {
        this.name = name;
        this.fit = fit;
        this.adjustments = adjustments;
        fit.sessions().stream()
                .flatMap(List::stream)
                .forEach(one -> stretches(one, STRETCH).forEach(learnt::add));
    }

    Fit fit() {
        return fit;
    }

    Adjustments adjustments() {
        return adjustments;
    }

    /** True if the model has learnt from some of this signal. */
    public boolean learntFrom(Repetition repetition) {
        return stretches(repetition, 1).anyMatch(learnt::contains);
    }

    /** Refuses repetitions that the model cannot be scored on. */
    void check(List<Segment> tested, Consumer<String> warnings) {
        for (Segment segment : tested) {
            if (segment.repetition().continuous() != fit.continuous()) {
                throw new BadInputException(name
                        + (fit.continuous()
                                ? " estimates continuous targets: give --targets"
                                : " tells labels apart: leave out --targets"));
            }
            if (learntFrom(segment.repetition())) {
                throw new BadInputException(
                        name + " has learnt from " + segment.repetition().origin()
                                + ", so it cannot be scored on it: leave that out with --base, --sessions or --test");
            }
        }
        List<String> labels =
                Repetition.outputsOf(tested.stream().map(Segment::repetition).toList());
        List<String> unknown =
                labels.stream().filter(label -> !fit.labels().contains(label)).toList();
        if (unknown.isEmpty()) return;
        String problem = name + " knows " + String.join(", ", fit.labels()) + ", but not " + String.join(", ", unknown);
        if (unknown.equals(labels)) throw new BadInputException(problem + ": give the labels its names with --names");
        warnings.accept(problem + "; --labels leaves out what it cannot get right");
    }

    /** Hashes of the stretches that begin every so many frames. Level signal could come from anywhere, and has none. */
    private static LongStream stretches(Repetition repetition, int every) {
        long[] frames = Arrays.stream(repetition.frames(), repetition.leadIn(), repetition.frames().length)
                .mapToLong(SavedStart::hash)
                .toArray();
        return IntStream.iterate(0, start -> start + STRETCH <= frames.length, start -> start + every)
                .filter(start -> changes(frames, start) > STRETCH / 2)
                .mapToLong(start -> hash(frames, start));
    }

    private static int changes(long[] frames, int start) {
        int changes = 0;
        for (int i = start + 1; i < start + STRETCH; i++) changes += frames[i] == frames[i - 1] ? 0 : 1;
        return changes;
    }

    private static long hash(long[] frames, int start) {
        long hash = 0;
        for (int i = start; i < start + STRETCH; i++) hash = mix(hash, frames[i]);
        return hash;
    }

    private static long hash(double[] frame) {
        long hash = 0;
        for (double sample : frame) hash = mix(hash, Double.doubleToLongBits(sample + 0.0));
        return hash;
    }

    private static long mix(long hash, long next) {
        return Long.rotateLeft((hash ^ next) * MULTIPLIER, Integer.SIZE);
    }
}
