package sinew.core.donning;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Layout;
import sinew.api.Motion;
import sinew.api.Signal;
import sinew.core.calibration.Activity;
import sinew.core.calibration.Activity.Measure;
import sinew.core.calibration.Realignment;
import sinew.core.calibration.Repetition;
import sinew.core.calibration.Shift;
import sinew.core.electrodes.Condition;
import sinew.core.electrodes.ElectrodeMonitor;
import sinew.core.signal.Finite;
import sinew.core.signal.RawChecks;

/**
 * Finds how the electrodes have moved, from one gesture: the shift that best lays the calibration's pattern of amplitudes
 * over the cue's. Electrodes in an unknown layout are taken to go around the arm in the order of their channels.
 */
public final class Donning {
    private static final double SHORTEST_CUE_SECONDS = 0.25;
    private static final int FEWEST_CHANNELS = 3;

    /**
     * Most of what the shift leaves unexplained belongs to this one contraction, not to the electrodes. Chosen among 0,
     * 0.25, 0.5 and 1, on 11 turned armbands.
     */
    private static final double GAIN_SHARE = 0.25;

    /** Half a turn must fit this many times better than none: muscles on opposite sides can look alike. */
    private static final double HALF_TURN_HANDICAP = 3;

    /** A mirror image must fit this many times better than any turn with its handicap... */
    private static final double MIRROR_HANDICAP = 1.5;

    /** ...and this many better without, since a symmetrical gesture fits both alike. */
    private static final double MIRROR_MARGIN = 1.1;

    /** Two gestures agree if they put the band within half an electrode, and so nearest to the same one... */
    private static final double CONFIRMED_WITHIN = 0.5;

    /** ...and the second has half of its pattern's variance explained. */
    private static final double CONFIRMING_MATCH = 0.7;

    private final double[] calibrated;
    private final double[] cued;
    private final int[] healthy;

    private Donning(double[] calibrated, double[] cued, int[] healthy) {
        this.calibrated = calibrated;
        this.cued = cued;
        this.healthy = healthy;
    }

    /** Refuses a label that the calibration lacks. Call it before asking the wearer for the gesture. */
    public static void requireLabel(List<Repetition> kept, String label) {
        Map<String, List<Repetition>> byLabel = byLabel(kept);
        if (byLabel.isEmpty()) {
            throw new BadInputException("realigning needs a calibration with labelled gestures: calibrate first");
        }
        if (!byLabel.containsKey(label)) {
            throw new BadInputException(
                    "unknown label '" + label + "': the calibration has " + String.join(", ", byLabel.keySet()));
        }
    }

    /**
     * Estimates the realignment, changing nothing. The cue itself need not join the calibration afterwards.
     *
     * @param kept repetitions recorded with the electrodes in one position, or already realigned to one
     * @param cue one of their gestures, recorded now
     * @throws BadInputException if the label is unknown, the cue holds no contraction or another gesture, or too few channels are healthy
     */
    public static Realignment estimate(Signal signal, List<Repetition> kept, Repetition cue) {
        requireLabel(kept, cue.label());
        int[] healthy = healthyChannels(signal, cue);
        boolean envelope =
                RawChecks.envelope(kept.stream().map(Repetition::frames).toList());
        Measure effort = Measure.forEffort(envelope);
        CueCheck.requireContraction(
                cue.label(), Activity.of(cue, effort).level(healthy), levels(kept, effort, healthy));

        Measure pattern = Measure.forPattern(envelope);
        Activity now = Activity.of(cue, pattern);
        Activity before = Activity.typical(byLabel(kept).getOrDefault(cue.label(), List.of()), pattern);
        boolean mirrored = signal.layout().rows() == 1 && judgeRing(signal.layout(), kept, cue, envelope, healthy);
        return new Donning(before.profile(healthy), now.profile(healthy), healthy)
                .best(signal.layout(), mirrored, envelope);
    }

    /**
     * Refuses a realigned calibration unless another gesture, which played no part in it, finds the electrodes where it
     * has put them, and is then like itself more than like any other.
     */
    public static void confirm(Signal signal, List<Repetition> realigned, Repetition cue) {
        Realignment rest = estimate(signal, realigned, cue);
        if (rest.mirrored()
                || Math.hypot(rest.along(), rest.across()) > CONFIRMED_WITHIN
                || rest.match() < CONFIRMING_MATCH) {
            throw new BadInputException("'" + cue.label()
                    + "' does not confirm it: by that gesture the band is further " + rest.describe());
        }
        int[] healthy = healthyChannels(signal, cue);
        RingPattern now = RingPattern.of(List.of(cue), rest.envelope(), healthy);
        String nearest = Collections.min(
                        patterns(realigned, rest.envelope(), healthy).entrySet(),
                        Comparator.comparingDouble(gesture -> gesture.getValue().unturnedMisfit(now)))
                .getKey();
        if (!nearest.equals(cue.label())) {
            throw new BadInputException(
                    "'" + cue.label() + "' does not confirm it: it would look like '" + nearest + "'");
        }
    }

    private static Map<String, RingPattern> patterns(List<Repetition> kept, boolean envelope, int[] healthy) {
        Map<String, RingPattern> gestures = new LinkedHashMap<>();
        byLabel(kept).forEach((label, same) -> gestures.put(label, RingPattern.of(same, envelope, healthy)));
        gestures.remove(Motion.REST);
        return gestures;
    }

    /** How strong each calibrated gesture is. */
    static Map<String, Double> levels(List<Repetition> kept, Measure effort, int[] healthy) {
        Map<String, Double> levels = new LinkedHashMap<>();
        byLabel(kept)
                .forEach((label, same) ->
                        levels.put(label, Activity.typical(same, effort).level(healthy)));
        return levels;
    }

    /** Refuses the wrong gesture, and says whether the ring is mirrored. */
    private static boolean judgeRing(
            Layout layout, List<Repetition> kept, Repetition cue, boolean envelope, int[] healthy) {
        Map<String, RingPattern> gestures = patterns(kept, envelope, healthy);
        RingPattern now = RingPattern.of(List.of(cue), envelope, healthy);
        CueCheck.requireGesture(cue.label(), now, gestures, layout);
        RingPattern before = Objects.requireNonNull(gestures.get(cue.label()));
        double mirrored = before.mirroredMisfit(now, layout);
        return MIRROR_HANDICAP * mirrored < before.misfit(now, layout, HALF_TURN_HANDICAP)
                && MIRROR_MARGIN * mirrored < before.misfit(now, layout, 1);
    }

    private static Map<String, List<Repetition>> byLabel(List<Repetition> kept) {
        return kept.stream()
                .filter(repetition -> !repetition.continuous() && repetition.length() > 1)
                .collect(Collectors.groupingBy(Repetition::label, LinkedHashMap::new, Collectors.toList()));
    }

    private static int[] healthyChannels(Signal signal, Repetition cue) {
        if (cue.length() < Math.max(2, signal.frames(SHORTEST_CUE_SECONDS))) {
            throw new BadInputException(
                    cue.origin() + " is too short for a cue: hold the gesture for a second or more");
        }
        if (cue.frames()[0].length != signal.channels()) {
            throw new BadInputException(cue.origin() + " has " + cue.frames()[0].length
                    + " channels, but the calibration has " + signal.channels());
        }
        if (!Arrays.stream(cue.frames()).allMatch(Finite::all)) {
            throw new BadInputException(cue.origin() + " has samples that are not numbers: record the cue again");
        }
        if (RawChecks.flat(cue.frames(), cue.leadIn())) {
            throw new BadInputException(
                    "the cue has no contraction in it: every channel is flat. Check the electrodes");
        }
        Map<Integer, Condition> faults = ElectrodeMonitor.faultsIn(signal, List.of(cue));
        int[] healthy = IntStream.range(0, signal.channels())
                .filter(c -> !faults.containsKey(c))
                .toArray();
        int needed = Math.max(FEWEST_CHANNELS, signal.channels() / 2 + 1);
        if (healthy.length < needed) {
            throw new BadInputException("too few healthy channels to realign: " + healthy.length + " of "
                    + signal.channels() + ", and it takes " + needed + ". Check the electrodes, or calibrate again");
        }
        return healthy;
    }

    private Realignment best(Layout layout, boolean mirrored, boolean envelope) {
        Shift best = new Shift(layout.columns(), 0, 0, mirrored);
        double least = Double.POSITIVE_INFINITY;
        for (Shift shift : Shift.all(layout, mirrored)) {
            double halfTurns = mirrored ? 0 : shift.halfTurns(layout);
            double cost = squares(residual(shift)) * (1 + (HALF_TURN_HANDICAP - 1) * halfTurns * halfTurns);
            if (cost < least) {
                least = cost;
                best = shift;
            }
        }
        double[] residual = residual(best);
        List<Double> gains = Arrays.stream(residual)
                .mapToObj(log -> StrictMath.exp(GAIN_SHARE * log))
                .toList();
        double now = squares(centred(cued));
        double before = squares(centred(best.apply(calibrated)));
        double match = now * before > 0 ? (now + before - squares(residual)) / (2 * Math.sqrt(now * before)) : 0;
        return new Realignment(layout.columns(), best.along(), best.across(), mirrored, gains, envelope, match);
    }

    /** What the shift leaves of the cue's pattern, whatever the effort was. */
    private double[] residual(Shift shift) {
        double[] residual = shift.apply(calibrated);
        Arrays.setAll(residual, c -> cued[c] - residual[c]);
        return centred(residual);
    }

    /** The healthy channels less their mean, and 0 for the others. */
    private double[] centred(double[] values) {
        double mean = 0;
        for (int c : healthy) mean += values[c] / healthy.length;
        double[] centred = new double[values.length];
        for (int c : healthy) centred[c] = values[c] - mean;
        return centred;
    }

    private static double squares(double[] values) {
        double sum = 0;
        for (double value : values) sum += value * value;
        return sum;
    }
}
