package sinew.core.training;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Arithmetic on the {@linkplain UntrimmedRows#profiles profiles} of windows. */
final class Profiles {
    private Profiles() {}

    /** The logarithm of the overall amplitude. */
    static double level(double[] profile) {
        return Arrays.stream(profile).sum() / profile.length;
    }

    /** Each channel's median; the lower, if there are two. */
    static double[] typical(List<double[]> profiles) {
        double[] typical = new double[profiles.get(0).length];
        Arrays.setAll(
                typical,
                c -> profiles.stream()
                        .mapToDouble(profile -> profile[c])
                        .sorted()
                        .toArray()[(profiles.size() - 1) / 2]);
        return typical;
    }

    /** What is typical of the half that is further from rest. */
    static double[] active(List<double[]> profiles, double[] rest) {
        return typical(profiles.stream()
                .sorted(Comparator.comparingDouble(profile -> along(profile, rest, profile)))
                .skip(profiles.size() / 2)
                .toList());
    }

    /** How far a profile has come on the way from one to another: 0 at the first, and 1 at the second. */
    static double progress(double[] profile, double[] from, double[] to) {
        double length = along(to, from, to);
        return length > 0 ? along(profile, from, to) / length : 1;
    }

    private static double along(double[] profile, double[] from, double[] to) {
        double sum = 0;
        for (int c = 0; c < profile.length; c++) sum += (profile[c] - from[c]) * (to[c] - from[c]);
        return sum;
    }
}
