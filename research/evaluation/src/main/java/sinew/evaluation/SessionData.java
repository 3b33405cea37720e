package sinew.evaluation;

import java.util.List;
import java.util.function.Predicate;
import sinew.core.calibration.Repetition;
import sinew.dataset.NaturalOrder;
import sinew.dataset.Segment;
import sinew.dataset.Selection;

/** The segments of one wearing of the electrodes, or some of them. */
public record SessionData(String name, List<Segment> segments) {
    public SessionData {
        segments = List.copyOf(segments);
    }

    /** The same session with only the repetitions of these numbers. */
    public SessionData only(Selection numbers) {
        return where(segment -> numbers.contains(segment.number()));
    }

    public SessionData only(String number) {
        return where(segment -> segment.number().equals(number));
    }

    public SessionData without(String number) {
        return where(segment -> !segment.number().equals(number));
    }

    public SessionData where(Predicate<Segment> wanted) {
        return new SessionData(name, segments.stream().filter(wanted).toList());
    }

    /** The repetition numbers that occur, in natural order. */
    public List<String> numbers() {
        return segments.stream()
                .map(Segment::number)
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
    }

    public List<String> labels() {
        return segments.stream().map(Segment::label).distinct().toList();
    }

    public List<Repetition> repetitions() {
        return segments.stream().map(Segment::repetition).toList();
    }

    public boolean isEmpty() {
        return segments.isEmpty();
    }

    /** What a trainer takes: the repetitions of each session that has any. */
    public static List<List<Repetition>> repetitionsOf(List<SessionData> sessions) {
        return sessions.stream()
                .filter(session -> !session.isEmpty())
                .map(SessionData::repetitions)
                .toList();
    }
}
