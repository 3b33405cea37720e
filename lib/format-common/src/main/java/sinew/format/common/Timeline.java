package sinew.format.common;

import java.util.Comparator;
import java.util.List;

/** The label in force at each time, from events that carry one. Times are asked for in order. */
public final class Timeline {
    /** Times that were rounded for storage still reach the sample that they were meant for. */
    private static final double SLACK_SECONDS = 1e-6;

    /** It lasts until its end, which may be infinite, or until the next event. */
    public record Event(double start, double end, String text) {}

    private final List<Event> events;
    private int begun;

    public Timeline(List<Event> events) {
        this.events =
                events.stream().sorted(Comparator.comparingDouble(Event::start)).toList();
    }

    /** Empty where no event is in force. */
    public String at(double seconds) {
        double time = seconds + SLACK_SECONDS;
        while (begun < events.size() && events.get(begun).start() <= time) begun++;
        return begun > 0 && time < events.get(begun - 1).end()
                ? events.get(begun - 1).text()
                : "";
    }
}
