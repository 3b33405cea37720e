package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.api.learner.Examples;
import sinew.api.learner.Phase;

/**
 * One session of labelled windows, in reduced features.
 *
 * @param gestures the classes that have any windows of a hold
 * @param scatter the covariance of windows within a class and phase
 * @param idle each run of windows that ask for nothing
 */
record LabelledDay(List<Gesture> gestures, PooledCovariance scatter, List<double[][]> idle) {
    /**
     * One class.
     *
     * @param mean of its holds
     * @param onset the mean of its onsets, if any were seen
     */
    record Gesture(int output, double[] mean, long repetitions, int windows, Optional<double[]> onset) {}

    /** The sessions of these examples, in order. */
    static List<LabelledDay> of(Examples examples, Reduction reduction) {
        return sessions(examples).stream()
                .map(rows -> of(examples, rows, reduction::apply))
                .toList();
    }

    /** The rows of each session, in order. */
    static Collection<List<Integer>> sessions(Examples examples) {
        return grouped(IntStream.range(0, examples.size()).boxed(), examples::session)
                .values();
    }

    static LabelledDay of(Examples examples, List<Integer> session, UnaryOperator<double[]> reduce) {
        Function<List<Integer>, double[][]> features =
                rows -> rows.stream().map(examples::features).map(reduce).toArray(double[][]::new);
        Function<Phase, Stream<Integer>> in = phase -> session.stream().filter(row -> examples.phase(row) == phase);
        Map<Integer, List<Integer>> onsets = grouped(in.apply(Phase.ONSET), examples::label);
        List<Gesture> gestures = new ArrayList<>();
        PooledCovariance scatter = PooledCovariance.empty(reduce.apply(examples.features(0)).length);
        for (Map.Entry<Integer, List<Integer>> holds :
                grouped(in.apply(Phase.HOLD), examples::label).entrySet()) {
            double[][] held = features.apply(holds.getValue());
            Optional<double[][]> onset =
                    Optional.ofNullable(onsets.get(holds.getKey())).map(features);
            long repetitions = holds.getValue().stream()
                    .map(examples::repetition)
                    .distinct()
                    .count();
            gestures.add(new Gesture(
                    holds.getKey(), Algebra.mean(held), repetitions, held.length, onset.map(Algebra::mean)));
            scatter = scatter.plus(PooledCovariance.of(held));
            if (onset.isPresent()) scatter = scatter.plus(PooledCovariance.of(onset.get()));
        }
        return new LabelledDay(
                gestures,
                scatter,
                grouped(in.apply(Phase.IDLE), examples::repetition).values().stream()
                        .map(features)
                        .toList());
    }

    private static Map<Integer, List<Integer>> grouped(Stream<Integer> rows, Function<Integer, Integer> key) {
        return rows.collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }

    /** The session that this day begins: it moves the anchors, and its gestures are the first contractions. */
    SessionEvidence after(LongTermMemory memory) {
        BandRotation band = memory.band();
        double turn =
                memory.classes() == 0 ? 0 : SessionEstimate.likeliestTurn(band, contractions(new Subspace(memory)));
        List<GestureBaseline> baselines = new ArrayList<>(memory.baselines());
        for (Gesture gesture : gestures) {
            int known = memory.classOf(gesture.output());
            if (known < 0) {
                baselines.add(GestureBaseline.calibrated(gesture.output(), band.turn(gesture.mean(), -turn)));
            } else {
                GestureBaseline baseline = baselines.get(known);
                baselines.set(known, baseline.withLabelledDay(baseline.offset(gesture.mean(), band, turn)));
            }
        }
        Subspace space = new Subspace(new LongTermMemory(
                memory.tuning(),
                memory.reduction(),
                band,
                baselines,
                memory.calibrated().plus(scatter),
                memory.followed(),
                memory.change()));
        return new SessionEvidence(space, contractions(space), PooledCovariance.empty(space.axes()));
    }

    /** Its gestures that the space knows. */
    List<Contraction> contractions(Subspace space) {
        List<Contraction> contractions = new ArrayList<>();
        for (Gesture gesture : gestures) {
            int label = space.memory().classOf(gesture.output());
            if (label >= 0)
                contractions.add(Contraction.of(space, gesture.mean(), (double) gesture.repetitions(), label));
        }
        return contractions;
    }
}
