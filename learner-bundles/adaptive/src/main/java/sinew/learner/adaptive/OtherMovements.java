package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sinew.numerics.Vectors;

/**
 * The density of windows from movements that were never calibrated. They are invented from the wearer's own gestures: by
 * turning those around the arm or, where features cannot be turned, by taking each feature from any gesture.
 */
final class OtherMovements {
    private final double[][] axes;
    private final StudentDensity density;

    OtherMovements(Subspace space, Transients transients) {
        BandRotation band = space.memory().band();
        List<double[]> known = new ArrayList<>();
        for (GestureBaseline baseline : space.memory().baselines()) {
            known.add(baseline.usual());
            double[] onset = transients.onsets().get(baseline.output());
            if (onset != null) known.add(Algebra.blend(1, baseline.usual(), 1, onset));
        }
        double[][] turned = known.stream()
                .flatMap(mean -> IntStream.range(0, band.electrodes()).mapToObj(by -> band.roll(mean, by)))
                .toArray(double[][]::new);
        Algebra.Eigen spread = Algebra.eigen(space.place(band.smooth(Algebra.covariance(turned))));
        axes = spread.vectors();
        density = new StudentDensity(
                Algebra.apply(axes, space.place(Algebra.mean(turned))),
                Arrays.stream(spread.values())
                        .map(variance -> Math.max(0, variance) + 1)
                        .toArray());
    }

    /** At a point on the axes of the space. It does not allocate, and overwrites the scratch. */
    double logDensity(double[] point, double[] scratch) {
        for (int i = 0; i < axes.length; i++) scratch[i] = Vectors.dot(axes[i], point);
        return density.logDensity(scratch);
    }
}
