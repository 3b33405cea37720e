package sinew.core.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All the kept repetitions of one wearer. Immutable.
 *
 * @param wearings oldest first. The last is the present one, and the only one that may be empty
 * @param nextId the id that the next repetition gets; none is used twice
 */
public record CalibrationSet(List<Wearing> wearings, int nextId) {
    public static final CalibrationSet EMPTY = new CalibrationSet(List.of(new Wearing(1, List.of())), 1);

    /** A repetition with the id by which a user can forget it. */
    public record Kept(int id, Repetition repetition) {}

    /**
     * One session: from putting the electrodes on to taking them off.
     *
     * @param kept as they were recorded
     * @param turns what brings them to where the electrodes are now, in order
     * @param repetitions as they are learnt from: the kept ones after the turns
     */
    public record Wearing(int number, List<Kept> kept, List<Realignment> turns, List<Repetition> repetitions) {
        public Wearing {
            kept = List.copyOf(kept);
            turns = List.copyOf(turns);
            repetitions = List.copyOf(repetitions);
        }

        public Wearing(int number, List<Kept> kept) {
            this(number, kept, List.of(), kept.stream().map(Kept::repetition).toList());
        }

        public Wearing turnedBy(List<Realignment> next) {
            Stream<Repetition> turned = kept.stream().map(Kept::repetition);
            for (Realignment turn : next) turned = turned.map(turn::apply);
            return new Wearing(number, kept, next, turned.toList());
        }
    }

    public CalibrationSet {
        wearings = List.copyOf(wearings);
    }

    public Wearing present() {
        return wearings.get(wearings.size() - 1);
    }

    /** The repetitions of each session that has any. */
    public List<List<Repetition>> sessions() {
        return wearings.stream()
                .map(Wearing::repetitions)
                .filter(repetitions -> !repetitions.isEmpty())
                .toList();
    }

    /** Those of every session, as they are learnt from. */
    public List<Repetition> repetitions() {
        return wearings.stream()
                .flatMap(wearing -> wearing.repetitions().stream())
                .toList();
    }

    public Stream<Kept> kept() {
        return wearings.stream().flatMap(wearing -> wearing.kept().stream());
    }

    public boolean isEmpty() {
        return kept().findAny().isEmpty();
    }

    /** The classes or continuous targets, in the order that they first appear. */
    public List<String> labels() {
        return Repetition.outputsOf(repetitions());
    }

    /** Adds the first list to the present session, and starts a new session for each further one. */
    public CalibrationSet plus(List<List<Repetition>> sessions) {
        CalibrationSet grown = this;
        for (int i = 0; i < sessions.size(); i++) {
            grown = (i == 0 ? grown : grown.nextWearing(Integer.MAX_VALUE)).plusNow(sessions.get(i));
        }
        return grown;
    }

    private CalibrationSet plusNow(List<Repetition> repetitions) {
        List<Kept> kept = new ArrayList<>(present().kept());
        int id = nextId;
        for (Repetition repetition : repetitions) kept.add(new Kept(id++, repetition));
        List<Wearing> changed = new ArrayList<>(wearings);
        changed.set(changed.size() - 1, new Wearing(present().number(), kept));
        return new CalibrationSet(changed, id);
    }

    /** Starts a session. Of the earlier ones it keeps the first, that many recent ones, and any that a label needs. */
    public CalibrationSet nextWearing(int recent) {
        List<Wearing> earlier = new ArrayList<>(wearings);
        earlier.removeIf(wearing -> wearing.kept().isEmpty());
        for (int i = earlier.size() - 1 - Math.min(recent, earlier.size()); i > 0; i--) {
            List<Wearing> without = new ArrayList<>(earlier);
            without.remove(i);
            if (new CalibrationSet(without, nextId).labels().size() == labels().size()) earlier = without;
        }
        earlier.add(new Wearing(present().number() + 1, List.of()));
        return new CalibrationSet(earlier, nextId);
    }

    /** A new repetition for an old one: in its place if that is in the present session, and otherwise last. */
    public CalibrationSet replacing(int id, Repetition fresh) {
        int place = present().kept().stream().map(Kept::id).toList().indexOf(id);
        if (place < 0) return without(kept -> kept.id() == id).plusNow(List.of(fresh));
        List<Kept> kept = new ArrayList<>(present().kept());
        kept.set(place, new Kept(nextId, fresh));
        List<Wearing> changed = new ArrayList<>(wearings);
        changed.set(changed.size() - 1, new Wearing(present().number(), kept));
        return new CalibrationSet(changed, nextId + 1);
    }

    public CalibrationSet without(Predicate<Kept> unwanted) {
        List<Wearing> remaining = new ArrayList<>();
        for (Wearing wearing : wearings) {
            List<Kept> kept = wearing.kept().stream().filter(unwanted.negate()).toList();
            if (!kept.isEmpty() || wearing.number() == present().number()) {
                remaining.add(
                        kept.equals(wearing.kept())
                                ? wearing
                                : new Wearing(wearing.number(), kept).turnedBy(wearing.turns()));
            }
        }
        return new CalibrationSet(remaining, nextId);
    }
}
