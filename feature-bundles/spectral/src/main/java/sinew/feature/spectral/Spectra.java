package sinew.feature.spectral;

import java.util.Arrays;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.numerics.Fourier;
import sinew.numerics.Vectors;

/** The spectrum of every channel of a window. */
final class Spectra {
    private final Fourier fourier;
    private final double[] first;
    private final int length;

    Spectra(Setup setup) {
        length = setup.window();
        fourier = new Fourier(length, setup.signal().channels());
        first = new double[setup.signal().channels()];
    }

    // The first sample is taken off and put back in bin 0, so a flat channel leaves no rounding in the other bins.
    void transform(Window window) {
        System.arraycopy(window.frame(0), 0, first, 0, first.length);
        for (int i = 0; i < length; i++) {
            double[] frame = window.frame(i);
            double[] input = fourier.input(i);
            for (int c = 0; c < input.length; c++) input[c] = frame[c] - first[c];
        }
        fourier.transform();
        Vectors.addScaled(fourier.real(0), length, first);
    }

    /** Writes each channel's Σ|X|² / length, over the bins from {@code firstBin} to before {@code endBin}. */
    void energy(int firstBin, int endBin, double[] out) {
        Arrays.fill(out, 0);
        for (int bin = firstBin; bin < endBin; bin++) {
            double[] re = fourier.real(bin);
            double[] im = fourier.imaginary(bin);
            for (int c = 0; c < out.length; c++) out[c] += re[c] * re[c] + im[c] * im[c];
        }
        for (int c = 0; c < out.length; c++) out[c] /= length;
    }

    /** Writes each channel's mean of |X|, from 0 Hz to half the rate. */
    void meanMagnitude(double[] out) {
        int channels = first.length;
        Arrays.fill(out, 0, channels, 0);
        for (int bin = 0; bin < fourier.bins(); bin++) {
            double[] re = fourier.real(bin);
            double[] im = fourier.imaginary(bin);
            for (int c = 0; c < channels; c++) out[c] += Math.sqrt(re[c] * re[c] + im[c] * im[c]);
        }
        for (int c = 0; c < channels; c++) out[c] /= fourier.bins();
    }
}
