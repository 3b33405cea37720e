package sinew.recording.day;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sinew.core.control.Cause;
import sinew.recording.clock.Period;
import sinew.recording.file.DecisionRow;

/** Turns one recording's decisions, or a replay's, into episodes. It is called for every decision of a day. */
public final class EpisodeFinder {
    /** A smaller change of position is rounding. */
    private static final double LEAST_STEP = 1e-6;

    private static final double LEAST_TRAVEL = 1e-3;
    private static final Fact WORN = new Fact.Worn();

    /** An episode that has not ended yet. */
    private record Begun(Fact fact, long time, long sample) {}

    private final Path recording;
    private final List<Episode> found = new ArrayList<>();
    private final Map<String, Joint> known = new HashMap<>();
    private final Map<Integer, Begun> badElectrodes = new HashMap<>();
    private Set<Integer> bad = Set.of();
    private Joint[] joints = {};
    private List<String> labels = List.of();
    private double rate = 1;
    private boolean deciding;
    private long time;
    private long sample;
    private Cause cause = Cause.NONE;
    private @Nullable Begun held;
    private @Nullable Begun worn;

    private final class Joint {
        private final String id;
        private double position = Double.NaN;
        private int direction;
        private double from;
        private double to;
        private String label = "";
        private long began;
        private long firstSample;
        private long moved;

        Joint(String id) {
            this.id = id;
        }

        void reach(double next, long before, DecisionRow row) {
            double step = next - position;
            if (Math.abs(step) > LEAST_STEP) {
                int way = step > 0 ? 1 : -1;
                if (way != direction || before - moved > Episode.PAUSE_MILLIS) {
                    stop();
                    direction = way;
                    from = position;
                    label = row.acting(labels);
                    began = time;
                    firstSample = sample;
                }
                to = next;
                moved = time;
            }
            position = next;
        }

        void stop() {
            if (direction * (to - from) >= LEAST_TRAVEL)
                end(new Begun(new Fact.Moved(id, from, to, label), began, firstSample), moved);
            direction = 0;
        }
    }

    public EpisodeFinder(Path recording) {
        this.recording = recording;
    }

    /** The ids of the joints that the decisions have from now on. */
    public void joints(List<String> ids) {
        joints = ids.stream().map(id -> known.computeIfAbsent(id, Joint::new)).toArray(Joint[]::new);
    }

    public void labels(List<String> names) {
        labels = names;
    }

    public void rate(double samplesInASecond) {
        rate = samplesInASecond;
    }

    /** The joints are here, and it was not the controller that brought them. */
    public void place(Map<String, Double> positions) {
        positions.forEach((id, position) -> known.computeIfAbsent(id, Joint::new).position = position);
    }

    void badElectrodes(Set<Integer> numbers) {
        bad = numbers;
    }

    public void decision(long at, DecisionRow row) {
        long before = deciding ? time : at;
        deciding = true;
        time = at;
        sample = row.sample();
        for (int j = 0; j < joints.length; j++) joints[j].reach(row.position(j), before, row);
        if (row.cause() != cause) {
            cause = row.cause();
            end(held, at);
            held = Fact.Held.of(cause).map(fact -> new Begun(fact, at, sample)).orElse(null);
        }
        boolean isEmg = cause != Cause.SIGNAL && cause != Cause.ELECTRODES;
        if (isEmg != (worn != null)) {
            end(worn, at);
            worn = isEmg ? new Begun(WORN, before, sample) : null;
        }
        if (!bad.isEmpty() || !badElectrodes.isEmpty()) followElectrodes(bad);
    }

    private void followElectrodes(Set<Integer> now) {
        if (now.equals(badElectrodes.keySet())) return;
        badElectrodes.forEach((number, begun) -> end(now.contains(number) ? null : begun, time));
        badElectrodes.keySet().retainAll(now);
        for (int number : now)
            badElectrodes.putIfAbsent(number, new Begun(Fact.Held.badElectrode(number), time, sample));
    }

    /** Something that takes no time. */
    void note(Fact fact, long at, long atSample) {
        end(new Begun(fact, at, atSample), at);
    }

    /** No decision was recorded from the last one until then, for this reason. */
    void missing(Fact.Held why, long until) {
        interrupt();
        end(new Begun(why, time, sample), until);
    }

    /** Ends all that is under way, since the next decision's time does not follow from the last one's. */
    void interrupt() {
        known.values().forEach(Joint::stop);
        end(held, time);
        end(worn, time);
        followElectrodes(Set.of());
        held = null;
        worn = null;
        cause = Cause.NONE;
        deciding = false;
    }

    private void end(@Nullable Begun begun, long at) {
        if (begun == null) return;
        // A movement or a hold of a single decision must still overlap the periods that contain it.
        Period period = new Period(begun.time(), Math.max(at, begun.time() + 1));
        found.add(new Episode(begun.fact(), period, recording, begun.sample(), rate));
    }

    /** In the order in which they began. */
    public List<Episode> finish() {
        interrupt();
        found.sort(Comparator.comparingLong(Episode::sample).thenComparingLong(Episode::time));
        return List.copyOf(found);
    }
}
