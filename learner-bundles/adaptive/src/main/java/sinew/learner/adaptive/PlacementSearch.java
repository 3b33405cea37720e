package sinew.learner.adaptive;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import sinew.numerics.Vectors;

/**
 * Finds how the band is put on, by trying a session's contractions in every placement. Immutable.
 *
 * @param present the placement by which features are being rearranged
 * @param previous the placement when the session began, which is the likeliest
 * @param fits the work done so far: each contraction's log-likelihood under each further rearrangement
 */
record PlacementSearch(Placement present, Placement previous, Map<Contraction, double[]> fits) {
    // The log-odds against another placement than last time, against its being mirrored, and against changing one's
    // mind.
    private static final double MOVE_COST = 5;
    private static final double MIRROR_COST = 3;
    private static final double CHANGE_COST = 1;

    /** What lies between two placements is tried at these turns, in electrodes. */
    private static final double[] FRACTIONS = {-0.3, 0, 0.3};

    /** A contraction that is further than this from every class in every placement is not this wearer's. */
    private static final double FOREIGN = 4;

    PlacementSearch(Placement present, Placement previous) {
        this(present, previous, Map.of());
    }

    /** The search with these contractions tried. */
    PlacementSearch over(Subspace space, List<Contraction> contractions) {
        IdentityHashMap<Contraction, double[]> tried = new IdentityHashMap<>();
        for (Contraction contraction : contractions) {
            double[] known = fits.get(contraction);
            tried.put(contraction, known == null ? fit(space, contraction) : known);
        }
        return new PlacementSearch(present, previous, tried);
    }

    /** The further rearrangement that suits these contractions best. */
    Placement correction(Subspace space, List<Contraction> contractions) {
        BandRotation band = space.memory().band();
        List<Placement> candidates = band.placements();
        double[] total = candidates.stream()
                .mapToDouble(next -> -cost(present.then(next, band.electrodes())))
                .toArray();
        for (Contraction contraction : contractions) {
            double[] known = fits.get(contraction);
            Vectors.addScaled(total, 1, known == null ? fit(space, contraction) : known);
        }
        return candidates.get(Vectors.indexOfMax(total));
    }

    PlacementSearch corrected(Placement correction, BandRotation band) {
        return new PlacementSearch(present.then(correction, band.electrodes()), previous);
    }

    private double cost(Placement placement) {
        return (placement.equals(previous) ? 0 : MOVE_COST)
                + (placement.mirrored() == previous.mirrored() ? 0 : MIRROR_COST)
                + (placement.equals(present) ? 0 : CHANGE_COST);
    }

    static boolean foreign(Subspace space, double[] mean) {
        BandRotation band = space.memory().band();
        for (Placement placement : band.placements()) {
            double[] point = space.place(band.rearrange(mean, placement));
            for (int k = 0; k < space.classes(); k++) {
                if (around(point, space, k).distance(space.usual(k, 0)) < FOREIGN) return false;
            }
        }
        return true;
    }

    private static double[] fit(Subspace space, Contraction contraction) {
        BandRotation band = space.memory().band();
        return band.placements().stream()
                .map(placement -> space.place(band.rearrange(contraction.mean(), placement)))
                .mapToDouble(point -> fit(space, point, contraction))
                .toArray();
    }

    private static double fit(Subspace space, double[] point, Contraction contraction) {
        double best =
                contraction.labelled() ? -Double.MAX_VALUE : space.unknown(0).logDensity(point) - Tuning.UNKNOWN_COST;
        for (int k = 0; k < space.classes(); k++) {
            if (contraction.labelled() && contraction.label() != k) continue;
            StudentDensity density = around(point, space, k);
            for (double turn : FRACTIONS) best = Math.max(best, density.logDensity(space.usual(k, turn)));
        }
        return best;
    }

    private static StudentDensity around(double[] point, Subspace space, int label) {
        return new StudentDensity(point, Algebra.blend(1, space.novelty(label), 1, space.repetition()));
    }
}
