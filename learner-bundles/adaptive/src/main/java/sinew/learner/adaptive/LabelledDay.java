package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sinew.api.learner.Examples;

/**
 * One session of labelled windows, in reduced features.
 *
 * @param gestures the classes that have any windows
 * @param scatter the covariance of windows within a class
 */
record LabelledDay(List<Gesture> gestures, PooledCovariance scatter) {
    record Gesture(int output, double[] mean, long repetitions) {}

    /** The sessions of these examples, in order. */
    static List<LabelledDay> of(Examples examples, Reduction reduction) {
        Map<Integer, Map<Integer, List<Integer>>> sessions = new TreeMap<>();
        for (int row = 0; row < examples.size(); row++) {
            sessions.computeIfAbsent(examples.session(row), session -> new TreeMap<>())
                    .computeIfAbsent(examples.label(row), label -> new ArrayList<>())
                    .add(row);
        }
        return sessions.values().stream()
                .map(classes -> summarise(examples, reduction, classes))
                .toList();
    }

    private static LabelledDay summarise(Examples examples, Reduction reduction, Map<Integer, List<Integer>> classes) {
        List<Gesture> gestures = new ArrayList<>();
        PooledCovariance scatter = PooledCovariance.empty(reduction.width());
        for (Map.Entry<Integer, List<Integer>> entry : classes.entrySet()) {
            List<Integer> indices = entry.getValue();
            double[][] rows = indices.stream()
                    .map(examples::features)
                    .map(reduction::apply)
                    .toArray(double[][]::new);
            long repetitions =
                    indices.stream().map(examples::repetition).distinct().count();
            gestures.add(new Gesture(entry.getKey(), Algebra.mean(rows), repetitions));
            scatter = scatter.plus(new PooledCovariance(Algebra.covariance(rows), rows.length));
        }
        return new LabelledDay(gestures, scatter);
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
                memory.reduction(),
                band,
                baselines,
                memory.calibrated().plus(scatter),
                memory.followed(),
                memory.change()));
        return new SessionEvidence(space, contractions(space), PooledCovariance.empty(space.axes()));
    }

    private List<Contraction> contractions(Subspace space) {
        List<Contraction> contractions = new ArrayList<>();
        for (Gesture gesture : gestures) {
            int label = space.memory().classOf(gesture.output());
            if (label >= 0)
                contractions.add(Contraction.of(space, gesture.mean(), (double) gesture.repetitions(), label));
        }
        return contractions;
    }
}
