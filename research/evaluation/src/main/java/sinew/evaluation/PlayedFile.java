package sinew.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import sinew.core.calibration.Adjustments;
import sinew.core.control.Step;
import sinew.dataset.Segment;
import sinew.evaluation.score.ControlScore;
import sinew.evaluation.score.PlayedBlock;
import sinew.evaluation.score.PlayedBlock.Moment;
import sinew.evaluation.score.PlayedBlock.Span;

/** The cues of one file and the steps that were taken in it, to be cut into blocks. Positions count its frames. */
final class PlayedFile {
    /** How much of the rest on each side of a gesture belongs to its block. */
    private static final double MARGIN_SECONDS = 2.4;

    private record Cue(String label, int from) {}

    private final String name;
    private final Adjustments adjustments;
    private final double rate;
    private final double stepSeconds;
    private final Set<Long> repetitionStarts;
    private final BitSet learnt = new BitSet();
    private final List<Cue> cues = new ArrayList<>();
    private final List<Moment> moments = new ArrayList<>();
    private int frames;

    /** Of the file's {@code repetitions}, those that were {@code learntFrom} are never scored. */
    PlayedFile(
            String name,
            Adjustments adjustments,
            double rate,
            double stepSeconds,
            List<Segment> repetitions,
            List<Segment> learntFrom) {
        this.name = name;
        this.adjustments = adjustments;
        this.rate = rate;
        this.stepSeconds = stepSeconds;
        repetitionStarts = repetitions.stream().map(Segment::start).collect(Collectors.toSet());
        for (Segment segment : learntFrom) {
            int first = Math.toIntExact(segment.start() - segment.repetition().leadIn());
            learnt.set(first, first + segment.repetition().frames().length);
        }
    }

    /** Notes the next frame's label, and the step that ended with it, if one did. A cue goes on across a gap. */
    void add(String label, boolean followsGap, Optional<Step> step) {
        if (cues.isEmpty()
                || !label.equals(cues.get(cues.size() - 1).label())
                || (!followsGap && repetitionStarts.contains((long) frames))) {
            cues.add(new Cue(label, frames));
        }
        frames = Math.incrementExact(frames);
        step.map(this::moment).ifPresent(moments::add);
    }

    /** Under position control the joints return when the wearer rests, which is what the wearer asked for. */
    private Moment moment(Step step) {
        String decided = step.decision().label();
        String acted = step.movement().acted();
        boolean returns = adjustments.isRest(acted);
        return new Moment(
                frames / rate,
                adjustments.isGesture(decided) ? decided : "",
                returns ? "" : acted,
                returns ? 0 : step.movement().speed() * stepSeconds);
    }

    /** A block for each tested gesture, and for each stretch of tested rest that belongs to no gesture. */
    List<PlayedBlock> blocks(List<Segment> tested, Consumer<String> warnings) {
        Set<Long> starts = tested.stream().map(Segment::start).collect(Collectors.toSet());
        List<PlayedBlock> blocks = new ArrayList<>();
        BitSet rest = new BitSet();
        BitSet nearGesture = new BitSet();
        for (int i = 0; i < cues.size(); i++) {
            Cue cue = cues.get(i);
            int end = endOf(i);
            boolean scored = starts.contains((long) cue.from());
            if (!adjustments.isGesture(cue.label())) {
                rest.set(cue.from(), end, scored);
                continue;
            }
            int from = cue.from() - margin(i, -1);
            int to = end + margin(i, 1);
            nearGesture.set(from, to);
            if (!scored) continue;
            int nextLearnt = learnt.nextSetBit(end);
            if (nextLearnt >= 0 && nextLearnt < to) {
                warnings.accept("the rest after some scored gestures was learnt from, so strays at their release are"
                        + " not counted: score repetitions that come after those of --calibrate");
                to = nextLearnt;
            }
            from = Math.max(from, learnt.previousSetBit(cue.from() - 1) + 1);
            blocks.add(block(cue.label(), span(from, to), span(cue.from(), end)));
        }
        rest.andNot(nearGesture);
        rest.andNot(learnt);
        for (int from = rest.nextSetBit(0); from >= 0; from = rest.nextSetBit(rest.nextClearBit(from))) {
            Span whole = span(from, rest.nextClearBit(from));
            blocks.add(block("", whole, whole));
        }
        return blocks;
    }

    /** The file as one in which nothing was asked. */
    ControlScore.Idle idle() {
        List<Moment> scored = moments.stream()
                .filter(moment -> !learnt.get((int) Math.round(moment.time() * rate) - 1))
                .toList();
        return new ControlScore.Idle(
                name,
                scored.size(),
                scored.stream().filter(one -> one.travel() > 0).count());
    }

    /** The rest before (-1) or after (1) a cue, as far as it is nearer to this gesture than to the next. */
    private int margin(int index, int direction) {
        int most = (int) Math.round(MARGIN_SECONDS * rate);
        int gap = 0;
        for (int i = index + direction; i >= 0 && i < cues.size(); i += direction) {
            if (adjustments.isGesture(cues.get(i).label())) return Math.min(most, gap / 2);
            gap += endOf(i) - cues.get(i).from();
        }
        return Math.min(most, gap);
    }

    private int endOf(int index) {
        return index + 1 < cues.size() ? cues.get(index + 1).from() : frames;
    }

    private Span span(int from, int to) {
        return new Span(from / rate, to / rate);
    }

    private PlayedBlock block(String cue, Span whole, Span cued) {
        List<Moment> inside = moments.stream()
                .dropWhile(moment -> moment.time() <= whole.from())
                .takeWhile(moment -> moment.time() <= whole.to())
                .toList();
        return new PlayedBlock(name, cue, whole, cued, inside);
    }
}
