package sinew.study.atdm;

import java.util.ArrayList;
import java.util.List;
import sinew.numerics.Vectors;

/** Davies and Bouldin's index of how much classes overlap. Lower is better, and 0 is the least. */
final class DaviesBouldin {
    /** A class's mean row, and its rows' mean distance from that. */
    private record Cloud(double[] centre, double spread) {}

    private DaviesBouldin() {}

    /**
     * The mean, over the classes, of the worst ratio of two classes' summed spreads to the distance between them. It is
     * not finite if two have the same centre, or if fewer than two have rows.
     */
    static double of(List<List<double[]>> classes) {
        List<Cloud> clouds = classes.stream()
                .filter(rows -> !rows.isEmpty())
                .map(DaviesBouldin::cloud)
                .toList();
        double sum = 0;
        for (int c = 0; c < clouds.size(); c++) {
            List<Cloud> others = new ArrayList<>(clouds);
            Cloud own = others.remove(c);
            sum += others.stream()
                    .mapToDouble(other -> (own.spread() + other.spread()) / distance(own.centre(), other.centre()))
                    .max()
                    .orElse(Double.NaN);
        }
        return sum / clouds.size();
    }

    private static Cloud cloud(List<double[]> rows) {
        double[] centre = new double[rows.get(0).length];
        rows.forEach(row -> Vectors.addScaled(centre, 1.0 / rows.size(), row));
        return new Cloud(
                centre, rows.stream().mapToDouble(row -> distance(row, centre)).sum() / rows.size());
    }

    private static double distance(double[] from, double[] to) {
        double[] difference = to.clone();
        Vectors.addScaled(difference, -1, from);
        return Math.sqrt(Vectors.dot(difference, difference));
    }
}
