package sinew.core.donning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sinew.api.Layout;
import sinew.core.calibration.Activity;
import sinew.core.calibration.Activity.Measure;
import sinew.core.calibration.Repetition;
import sinew.core.calibration.Shift;

/**
 * What a gesture looks like around a ring of electrodes. Amplitudes alone look much the same for opposite muscles half a
 * turn apart, and in a mirror, so it also has the correlations between electrodes.
 *
 * @param profile the logarithm of each channel's amplitude
 * @param couplings each channel's correlation with the next, and with the next but one
 */
record RingPattern(double[] profile, double[][] couplings, int[] healthy) {
    private static final int FURTHEST_PAIR = 2;
    private static final double COUPLING_WEIGHT = 2;

    /** Of the mean power, as for the profile. */
    private static final double FLOOR = 0.01;

    /** Added to every misfit, so that the ratio of two fits that are both good means nothing. */
    private static final double CHANCE = 0.1;

    static RingPattern of(List<Repetition> repetitions, boolean envelope, int[] healthy) {
        double[] profile =
                Activity.typical(repetitions, Measure.forPattern(envelope)).profile(healthy);
        double[][] couplings = new double[FURTHEST_PAIR][profile.length];
        if (!envelope) repetitions.forEach(one -> addCouplings(couplings, one, 1.0 / repetitions.size()));
        return new RingPattern(profile, couplings, healthy);
    }

    /** They are taken from one sample to the next, which sheds offset and most hum. */
    private static void addCouplings(double[][] couplings, Repetition repetition, double weight) {
        double[][] frames = repetition.frames();
        int channels = frames[0].length;
        double[][] products = new double[FURTHEST_PAIR + 1][channels];
        for (int i = repetition.start() + 1; i < repetition.end(); i++) {
            for (int apart = 0; apart <= FURTHEST_PAIR; apart++) {
                for (int c = 0; c < channels; c++) {
                    int other = (c + apart) % channels;
                    products[apart][c] += (frames[i][c] - frames[i - 1][c]) * (frames[i][other] - frames[i - 1][other]);
                }
            }
        }
        double floor = FLOOR * Arrays.stream(products[0]).sum() / channels + Double.MIN_NORMAL;
        for (int apart = 1; apart <= FURTHEST_PAIR; apart++) {
            for (int c = 0; c < channels; c++) {
                double scale =
                        Math.sqrt(products[0][c] + floor) * Math.sqrt(products[0][(c + apart) % channels] + floor);
                couplings[apart - 1][c] += weight * products[apart][c] / scale;
            }
        }
    }

    /** What the best turn leaves unexplained of the cue, where half a turn must fit so many times better than none. */
    double misfit(RingPattern cue, Layout layout, double handicap) {
        return Shift.all(layout, false).stream()
                .mapToDouble(shift -> misfit(cue, shift) * (1 + (handicap - 1) * Math.pow(shift.halfTurns(layout), 2)))
                .min()
                .orElseThrow();
    }

    /** What the best mirror image leaves unexplained of the cue. */
    double mirroredMisfit(RingPattern cue, Layout layout) {
        return Shift.all(layout, true).stream()
                .mapToDouble(shift -> misfit(cue, shift))
                .min()
                .orElseThrow();
    }

    /** What is unexplained of the cue as the electrodes lie. */
    double unturnedMisfit(RingPattern cue) {
        return misfit(cue, new Shift(profile.length, 0, 0, false));
    }

    private double misfit(RingPattern cue, Shift shift) {
        double[] shifted = shift.apply(profile);
        double effort = IntStream.of(healthy)
                .mapToDouble(c -> cue.profile[c] - shifted[c])
                .average()
                .orElse(0);
        double sum = IntStream.of(healthy)
                .mapToDouble(c -> Math.pow(cue.profile[c] - shifted[c] - effort, 2))
                .sum();
        for (int apart = 1; apart <= FURTHEST_PAIR; apart++) {
            double[] expected = shift.forPairs(apart).apply(couplings[apart - 1]);
            for (int c : healthy) {
                if (Arrays.binarySearch(healthy, (c + apart) % profile.length) < 0) continue;
                sum += COUPLING_WEIGHT * Math.pow(cue.couplings[apart - 1][c] - expected[c], 2);
            }
        }
        return sum + CHANCE;
    }
}
