package sinew.filter.iir;

import java.util.List;
import sinew.api.filter.WindowFilter;
import sinew.numerics.Biquad;
import sinew.numerics.BiquadCascade;

/** Filters each window forwards and then backwards, with the odd padding of SciPy's {@code sosfiltfilt}. */
final class ZeroPhaseBandPass implements WindowFilter {
    private final BiquadCascade cascade;
    private final int padding;
    private final double[][] frames;

    ZeroPhaseBandPass(List<Biquad> sections, int channels, int window) {
        cascade = new BiquadCascade(sections, channels);
        padding = Math.min(3 * (2 * sections.size() + 1), window - 1);
        frames = new double[window + 2 * padding][channels];
    }

    @Override
    public boolean needsRawEmg() {
        return true;
    }

    @Override
    public void filter(double[][] channels) {
        for (int c = 0; c < channels.length; c++) pad(channels[c], c);
        cascade.start(frames[0]);
        for (double[] frame : frames) cascade.filter(frame);
        cascade.start(frames[frames.length - 1]);
        for (int i = frames.length - 1; i >= padding; i--) cascade.filter(frames[i]);
        for (int c = 0; c < channels.length; c++) {
            double[] samples = channels[c];
            for (int i = 0; i < samples.length; i++) samples[i] = frames[padding + i][c];
        }
    }

    private void pad(double[] samples, int channel) {
        int last = samples.length - 1;
        for (int i = 0; i <= last; i++) frames[padding + i][channel] = samples[i];
        for (int i = 1; i <= padding; i++) {
            frames[padding - i][channel] = 2 * samples[0] - samples[i];
            frames[padding + last + i][channel] = 2 * samples[last] - samples[last - i];
        }
    }
}
