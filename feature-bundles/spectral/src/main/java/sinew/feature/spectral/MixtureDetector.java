package sinew.feature.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import sinew.api.PlainData;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.activity.ActivityDetector;

/** Measures a window's level, the mean over bands of all channels' energy in dB, and compares it with a threshold. */
final class MixtureDetector implements ActivityDetector {
    private static final int VERSION = 1;
    private static final String THRESHOLD = "threshold";

    /** The level of a window in which every channel is flat. */
    private static final double SILENCE_DB = -400;

    /** Groups that are closer than this are weak and strong gestures, not rest and contraction. */
    private static final double SMALLEST_GAP_DB = 10;

    private final Setup setup;
    private final BandEnergies bands;
    private final double[] energies;

    MixtureDetector(List<Band> bands, Setup setup) {
        this.setup = setup;
        this.bands = new BandEnergies(bands, setup);
        energies = new double[this.bands.names().size()];
    }

    @Override
    public List<String> names() {
        return List.of("gmm.level");
    }

    @Override
    public void extract(Window window, double[] out) {
        bands.extract(window, energies);
        int channels = window.channels();
        double decibels = 0;
        for (int from = 0; from < energies.length; from += channels) {
            double energy = 0;
            for (int c = 0; c < channels; c++) energy += energies[from + c];
            decibels += Math.max(SILENCE_DB, 10 * Math.log10(energy));
        }
        out[0] = decibels * channels / energies.length;
    }

    @Override
    public PlainData fit(double[][] measures) {
        double[] levels = Arrays.stream(measures)
                .mapToDouble(measure -> measure[0])
                .filter(level -> level > SILENCE_DB)
                .sorted()
                .toArray();
        return PlainData.ofVersion(VERSION).with(THRESHOLD, threshold(levels));
    }

    private double threshold(double[] levels) {
        if (levels.length >= 2) {
            Mixture mixture = Mixture.fit(levels);
            if (mixture.gap() >= SMALLEST_GAP_DB) return mixture.boundary();
        }
        setup.warn("gmm cannot tell rest from contraction in this calibration, so every window counts as active");
        return SILENCE_DB;
    }

    @Override
    public Predicate<double[]> gate(PlainData fitted) {
        double threshold = fitted.requireVersionAtMost(VERSION).number(THRESHOLD);
        return measures -> measures[0] > threshold;
    }
}
