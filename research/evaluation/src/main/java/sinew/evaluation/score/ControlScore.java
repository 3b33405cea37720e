package sinew.evaluation.score;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sinew.evaluation.score.PlayedBlock.Phase;

/**
 * What the joints did in continuous use. Every block counts the same, and a figure with nothing to go on is empty.
 *
 * @param blocks of the scored files: each gesture, and the rest between them
 * @param idle recordings in which nothing was asked
 */
public record ControlScore(List<PlayedBlock> blocks, List<Idle> idle) {
    /** Nothing was played. */
    public static final ControlScore NONE = new ControlScore(List.of(), List.of());

    /** Of how many steps in a recording something moved. */
    public record Idle(String file, long steps, long movingSteps) {}

    public static ControlScore pooled(List<ControlScore> scores) {
        return new ControlScore(
                scores.stream().flatMap(score -> score.blocks.stream()).toList(),
                scores.stream().flatMap(score -> score.idle.stream()).toList());
    }

    public boolean isEmpty() {
        return blocks.isEmpty() && idle.isEmpty();
    }

    public List<PlayedBlock> gestures() {
        return blocks.stream().filter(PlayedBlock::isGesture).toList();
    }

    public OptionalDouble obeyed() {
        return share(PlayedBlock::obeyed);
    }

    public OptionalDouble clean() {
        return share(PlayedBlock::clean);
    }

    /** Stray travel, in ranges for each minute of the blocks. */
    public OptionalDouble strayPerMinute() {
        double seconds =
                blocks.stream().mapToDouble(block -> block.whole().seconds()).sum();
        return ratio(stray(), seconds / 60);
    }

    /** The share of all stray travel that falls in this phase. */
    public OptionalDouble strayShare(Phase phase) {
        return ratio(blocks.stream().mapToDouble(block -> block.stray(phase)).sum(), stray());
    }

    public OptionalDouble startSeconds() {
        return median(PlayedBlock::startSeconds);
    }

    public OptionalDouble stopSeconds() {
        return median(PlayedBlock::stopSeconds);
    }

    /** The share of the idle recordings' time in which anything moved. */
    public OptionalDouble moving() {
        return ratio(
                idle.stream().mapToDouble(one -> (double) one.movingSteps()).sum(),
                idle.stream().mapToDouble(one -> (double) one.steps()).sum());
    }

    private double stray() {
        return blocks.stream().mapToDouble(PlayedBlock::stray).sum();
    }

    private OptionalDouble share(Predicate<PlayedBlock> passes) {
        return gestures().stream().mapToInt(block -> passes.test(block) ? 1 : 0).average();
    }

    private OptionalDouble median(Function<PlayedBlock, OptionalDouble> figure) {
        Stream<OptionalDouble> values = gestures().stream().map(figure);
        double[] sorted =
                values.flatMapToDouble(OptionalDouble::stream).sorted().toArray();
        if (sorted.length == 0) return OptionalDouble.empty();
        return OptionalDouble.of((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
    }

    private static OptionalDouble ratio(double part, double whole) {
        return whole > 0 ? OptionalDouble.of(part / whole) : OptionalDouble.empty();
    }
}
