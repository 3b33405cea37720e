package sinew.format.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.format.common.SignalChoice.Candidate;

/**
 * The rules that sort a file's columns into EMG and the rest: first by what the file says, then by the values. Leaving
 * out a muscle is the worse mistake, so what could be a dead channel or an envelope is kept, at most in doubt.
 */
final class Sorting {
    /** Why a column is left out, and how that is told. */
    enum Reason {
        /** Named as a time or an index, which needs no telling. */
        ROW_MARK(""),
        NOTE("describes the row"),
        TYPE("not marked as EMG"),
        NAME("by name"),
        UNIT("by unit"),
        BRAINFLOW("by BrainFlow's layout"),
        RISING("rises steadily, as a counter or clock does"),
        STEPS("a few levels, as a pin, status or label has"),
        GRAVITY("an accelerometer's axes, which add up to gravity"),
        APART("constant, and apart from the signals"),
        UNLIKE("neither named as the EMG is, nor like it"),
        RATE("another rate");

        final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    /** BrainFlow's place of the Unix time tells the board, and so how many channels follow the counter. */
    private static final Map<Integer, Integer> BRAINFLOW_CHANNELS = Map.of(13, 4, 22, 8, 30, 16);

    private static final Pattern AXIS = Pattern.compile("(.*)[wxyz]([ _-]?axis|[ _]?\\d*(?: ?[(\\[].*)?)");
    private static final double[] GRAVITY = {1, 9.81};
    private static final int LONGEST_AXIS_NAME = 80;

    private final List<Candidate> all;
    private final List<Meaning> meanings;
    private final List<Course> courses;
    private final List<Integer> kept;
    private final Map<Integer, Reason> leftOut = new TreeMap<>();

    /** With {@code anyQuantity}, as for targets, a column goes only if its name and its values both say so. */
    Sorting(List<Candidate> all, List<Integer> free, boolean anyQuantity) {
        this.all = all;
        meanings = all.stream().map(one -> Meaning.of(one.name(), one.unit())).toList();
        courses = all.stream().map(one -> Course.of(one.values())).toList();
        kept = new ArrayList<>(free);
        remove(Reason.ROW_MARK, i -> !all.get(i).emg() && marksRows(i, anyQuantity));
        remove(
                Reason.NOTE,
                i -> !all.get(i).emg()
                        && meaning(i) == Meaning.NOTE
                        && !(anyQuantity && course(i).isAlive()));
        if (anyQuantity) return;
        if (any(i -> all.get(i).emg())) {
            remove(Reason.TYPE, i -> !all.get(i).emg());
            return;
        }
        byNames();
        byUnits();
        byBrainFlowsLayout();
        if (any(i -> course(i).isAlive())) byValues();
        if (kept.stream().map(i -> all.get(i).rate()).distinct().count() > 1) {
            leave(Reason.RATE, i -> meaning(i) != Meaning.EMG);
        }
    }

    List<Integer> kept() {
        return List.copyOf(kept);
    }

    Map<Integer, Reason> leftOut() {
        return leftOut;
    }

    Course course(int position) {
        return courses.get(position);
    }

    private Meaning meaning(int position) {
        return meanings.get(position);
    }

    /** An index may be a finger. */
    private boolean marksRows(int i, boolean anyQuantity) {
        if (course(i) == Course.ROUGH && Names.isEmg(all.get(i).name())) return false;
        if (meaning(i) != Meaning.INDEX) return meaning(i) == Meaning.TIME;
        if (!all.get(i).name().equalsIgnoreCase("index")) return true;
        double[] values = all.get(i).values();
        boolean counts = course(i) == Course.COUNTER
                || IntStream.range(1, values.length).allMatch(row -> values[row] == values[row - 1] + 1);
        return counts || (!anyQuantity && i == 0 && !course(i).isAlive());
    }

    private void byNames() {
        Set<String> names = all.stream().map(Sorting::lowerName).collect(Collectors.toSet());
        leave(Reason.NAME, i -> meaning(i) == Meaning.OTHER || (meaning(i).isOpen() && isAxis(i, names)));
        if (any(i -> meaning(i) == Meaning.EMG)) leave(Reason.NAME, i -> meaning(i) == Meaning.BIOSIGNAL);
    }

    private static String lowerName(Candidate candidate) {
        return candidate.name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is one of three names that differ only in x, y and z. */
    private boolean isAxis(int i, Set<String> names) {
        Matcher axis = AXIS.matcher(lowerName(all.get(i)));
        return all.get(i).name().length() <= LONGEST_AXIS_NAME
                && axis.matches()
                && "xyz".chars().allMatch(letter -> names.contains(axis.group(1) + (char) letter + axis.group(2)));
    }

    private void byUnits() {
        leave(Reason.UNIT, i -> Units.isMechanical(all.get(i).unit()));
        boolean named = any(i -> meaning(i) == Meaning.EMG);
        if (any(i -> isVoltage(i) && (!named || meaning(i) == Meaning.EMG))) {
            leave(Reason.UNIT, i -> !isVoltage(i) && !all.get(i).unit().isEmpty());
        }
    }

    private boolean isVoltage(int i) {
        return !Units.voltage(all.get(i).unit()).isEmpty();
    }

    private void byBrainFlowsLayout() {
        if (kept.isEmpty() || course(0) != Course.COUNTER || any(i -> meaning(i) != Meaning.UNNAMED)) return;
        BRAINFLOW_CHANNELS.forEach((time, channels) -> {
            if ((all.size() == time + 1 || all.size() == time + 2)
                    && course(time) == Course.CLOCK
                    && Clock.unixPerSecond(all.get(time).values()[0]).orElse(0) == 1) {
                leave(Reason.BRAINFLOW, i -> i == 0 || i > channels);
            }
        });
    }

    private void byValues() {
        leave(Reason.RISING, i -> meaning(i).isOpen() && course(i).rises());
        Set<Integer> axes = gravityAxes();
        leave(Reason.GRAVITY, axes::contains);
        List<Integer> alive = where(i -> course(i).isAlive());
        if (alive.isEmpty()) return;
        IntPredicate outside = i -> i < alive.get(0) || i > alive.get(alive.size() - 1);
        IntPredicate steps = i -> course(i) == Course.STEPS
                && (meaning(i) == Meaning.UNKNOWN || (meaning(i) == Meaning.UNNAMED && outside.test(i)));
        // In a bare table of channels and labels, a file of one label would otherwise have a channel more.
        List<Integer> stepping = where(steps);
        boolean bareLabels = leftOut.isEmpty() && stepping.size() == 1 && meaning(stepping.get(0)) == Meaning.UNNAMED;
        if (!bareLabels) leave(Reason.STEPS, steps);
        leave(
                Reason.APART,
                i -> meaning(i).isOpen() && course(i) == Course.FLAT && outside.test(i) && isApart(i, alive));
        if (any(i -> meaning(i) == Meaning.EMG && course(i) == Course.ROUGH)) {
            leave(Reason.UNLIKE, i -> meaning(i) == Meaning.UNKNOWN && course(i) == Course.SMOOTH && !isVoltage(i));
        }
    }

    /** Whether something that was left out stands between it and the signals. Each channel may have its own clock. */
    private boolean isApart(int i, List<Integer> alive) {
        int nearest = i < alive.get(0) ? alive.get(0) : alive.get(alive.size() - 1);
        boolean clockEach = alive.get(0) == 1
                && nearest % 2 == 1
                && i % 2 == 1
                && course(i - 1).rises();
        return !clockEach
                && IntStream.range(Math.min(i, nearest), Math.max(i, nearest)).anyMatch(leftOut::containsKey);
    }

    /** Three neighbours whose length stays near 1 g, beside signals of quite another kind. */
    private Set<Integer> gravityAxes() {
        Set<Integer> axes = new HashSet<>();
        for (int at = 0; at + 2 < kept.size(); at++) {
            List<Integer> three = kept.subList(at, at + 3);
            if (three.stream().allMatch(i -> meaning(i).isOpen() && !isWhole(i)) && addUpToGravity(three)) {
                axes.addAll(three);
            }
        }
        List<Integer> others = where(i -> !axes.contains(i) && course(i).isAlive());
        boolean distinct = !others.isEmpty() && others.stream().allMatch(i -> isWhole(i) || swings(i));
        return distinct && axes.size() == 3 ? axes : Set.of();
    }

    private boolean addUpToGravity(List<Integer> three) {
        double[][] axes = three.stream().map(i -> all.get(i).values()).toArray(double[][]::new);
        int rows = Arrays.stream(axes).mapToInt(axis -> axis.length).min().orElseThrow();
        for (double gravity : GRAVITY) {
            int misses = 0;
            for (int row = 0; row < rows && 10 * misses < rows; row++) {
                double length = Math.hypot(axes[0][row], Math.hypot(axes[1][row], axes[2][row]));
                if (!(Math.abs(length / gravity - 1) < 0.15)) misses++;
            }
            if (10 * misses < rows) return three.stream().noneMatch(this::swings);
        }
        return false;
    }

    /** Whether it crosses zero often and, unlike an accelerometer's noise, by more than a tenth of gravity. */
    private boolean swings(int i) {
        double[] values = all.get(i).values();
        long crossings = IntStream.range(1, values.length)
                .filter(row -> values[row] * values[row - 1] < 0 && Math.abs(values[row] - values[row - 1]) > 1)
                .count();
        return 10 * crossings > values.length;
    }

    private boolean isWhole(int i) {
        return Course.areWhole(all.get(i).values());
    }

    /** Those that were kept although something speaks against them. */
    List<Integer> doubted() {
        boolean named = any(i -> meaning(i) == Meaning.EMG);
        List<Integer> like = likeTheFirstSignal();
        return where(i -> {
            if (all.get(i).emg() || meaning(i) == Meaning.EMG) return false;
            if (meaning(i) == Meaning.OTHER || (named && meaning(i) == Meaning.UNKNOWN)) return true;
            if (like.isEmpty() || course(i) == Course.TOO_FEW) return false;
            boolean outside = i < like.get(0) || i > Collections.max(like);
            return course(i).rises() || (meaning(i).isOpen() && outside);
        });
    }

    private List<Integer> likeTheFirstSignal() {
        List<Integer> alive = SignalChoice.narrowed(where(i -> course(i).isAlive()), i -> course(i) == Course.ROUGH);
        if (alive.isEmpty()) return alive;
        boolean whole = isWhole(alive.get(0));
        // Among envelopes, a quiet one is rough and a busy one smooth.
        boolean envelopes =
                alive.stream().allMatch(i -> Arrays.stream(all.get(i).values()).noneMatch(value -> value < 0));
        boolean eitherCourse = envelopes && alive.size() > 2;
        return where(
                i -> (eitherCourse ? course(i).isAlive() : course(i) == course(alive.get(0))) && isWhole(i) == whole);
    }

    private boolean any(IntPredicate test) {
        return kept.stream().anyMatch(test::test);
    }

    private List<Integer> where(IntPredicate test) {
        return kept.stream().filter(test::test).toList();
    }

    /** Leaves out those that pass, unless all do. */
    private void leave(Reason reason, IntPredicate test) {
        if (any(test.negate())) remove(reason, test);
    }

    private void remove(Reason reason, IntPredicate test) {
        where(test).forEach(i -> leftOut.put(i, reason));
        kept.removeIf(leftOut::containsKey);
    }
}
