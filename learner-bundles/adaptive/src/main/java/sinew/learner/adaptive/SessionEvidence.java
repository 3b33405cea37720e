package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import sinew.numerics.Vectors;

/** One wearing of the electrodes: a bounded list of its distinct contractions, oldest first, and what they say. */
final class SessionEvidence {
    private static final int CONTRACTIONS_PER_CLASS = 4;

    /** So that a long day weighs no more in the memory than a short one. */
    private static final double MOST_WINDOWS = 600;

    private final Subspace space;
    private final List<Contraction> contractions;
    private final PooledCovariance scatter;
    private final SessionEstimate reading;
    private final List<StudentDensity> today;
    private final List<StudentDensity> usual;

    SessionEvidence(Subspace space, List<Contraction> contractions, PooledCovariance scatter) {
        this.space = space;
        this.contractions = List.copyOf(contractions);
        this.scatter = scatter;
        reading = SessionEstimate.of(space, contractions);
        today = reading.beliefs().stream()
                .map(belief -> belief.expecting(space.window()))
                .toList();
        usual = reading.priors().stream()
                .map(belief -> belief.expecting(space.window()))
                .toList();
    }

    static SessionEvidence start(Subspace space) {
        return new SessionEvidence(space, List.of(), PooledCovariance.empty(space.axes()));
    }

    Subspace space() {
        return space;
    }

    List<Contraction> contractions() {
        return contractions;
    }

    /** The covariance of windows within this session's unlabelled contractions. */
    PooledCovariance scatter() {
        return scatter;
    }

    SessionEstimate reading() {
        return reading;
    }

    /** The density of a class's windows, given its contractions so far. */
    StudentDensity today(int label) {
        return today.get(label);
    }

    /** The density of a class's windows, if its contractions so far were labelled wrongly. */
    StudentDensity usual(int label) {
        return usual.get(label);
    }

    /** The session after one more steady stretch of reduced features; this one, if the last is merely still held. */
    SessionEvidence with(double[][] stretch) {
        double[] mean = Algebra.mean(stretch);
        StudentDensity alike = new StudentDensity(space.place(mean), space.repetition());
        double[] nearness = contractions.stream()
                .mapToDouble(c -> -alike.distance(c.point()))
                .toArray();
        List<Contraction> next = new ArrayList<>(contractions);
        int nearest = next.isEmpty() ? -1 : Vectors.indexOfMax(nearness);
        if (nearest >= 0 && -nearness[nearest] < Tuning.MERGE) {
            if (nearest == next.size() - 1) return this;
            next.add(next.remove(nearest).mergedWith(space, mean));
            return new SessionEvidence(space, next, scatter);
        }
        if (next.size() >= CONTRACTIONS_PER_CLASS * (space.classes() + 1)) next.remove(oldestOfTheCommonest());
        next.add(Contraction.of(space, mean, 1, Contraction.UNLABELLED));
        PooledCovariance more = scatter.plus(PooledCovariance.of(stretch));
        return new SessionEvidence(space, next, more.atMost(MOST_WINDOWS));
    }

    /** The same contractions as they would be with the band put on otherwise. */
    SessionEvidence rearranged(Placement placement) {
        BandRotation band = space.memory().band();
        List<Contraction> moved = contractions.stream()
                .map(one -> Contraction.of(space, band.rearrange(one.mean(), placement), one.count(), one.label()))
                .toList();
        return new SessionEvidence(space, moved, PooledCovariance.empty(space.axes()));
    }

    /** So that neither a favourite gesture nor unknown movements can crowd out the others. */
    private int oldestOfTheCommonest() {
        List<Integer> labels =
                Arrays.stream(reading.shares()).map(Vectors::indexOfMax).toList();
        double[] counts = new double[space.classes() + 1];
        for (int label : labels) counts[label]++;
        return labels.indexOf(Vectors.indexOfMax(counts));
    }

    /** How many of the contractions are none of the classes. */
    double unknowns() {
        return Arrays.stream(reading.shares())
                .mapToDouble(shares -> shares[space.classes()])
                .sum();
    }

    /** How far a contraction with that mean would be from its likeliest class. */
    double misfit(double[] mean) {
        double[] point = space.place(mean);
        return reading.beliefs().stream()
                .map(belief -> belief.expecting(space.repetition()))
                .max(Comparator.comparingDouble(density -> density.logDensity(point)))
                .orElseThrow()
                .distance(point);
    }

    /** How far a window is from anything that a class could be, whatever the contractions were taken for. */
    double strangeness(double[] window) {
        double[] point = space.place(window);
        return usual.stream()
                .mapToDouble(density -> density.distance(point))
                .min()
                .orElseThrow();
    }

    /** The root mean square of how far the classes are from their anchors, over classes and axes. */
    double drift() {
        double sum = 0;
        for (int k = 0; k < space.classes(); k++) {
            double[] anchor = space.place(space.memory().baselines().get(k).anchor());
            double[] moved = Algebra.minus(reading.beliefs().get(k).mean(), anchor);
            sum += Vectors.dot(moved, moved);
        }
        return Math.sqrt(sum / space.classes() / space.axes());
    }
}
