package sinew.filter.iir;

import java.util.List;
import sinew.api.Signal;
import sinew.api.filter.StreamFilter;
import sinew.numerics.Biquad;
import sinew.numerics.BiquadCascade;

/** Biquad sections on the stream. */
record CausalFilter(BiquadCascade cascade, double settlingSeconds, boolean needsRawEmg) implements StreamFilter {
    static CausalFilter of(List<Biquad> sections, Signal signal, boolean needsRawEmg) {
        BiquadCascade cascade = new BiquadCascade(sections, signal.channels());
        return new CausalFilter(cascade, cascade.settlingFrames() / signal.rate(), needsRawEmg);
    }

    @Override
    public void start(double[] frame) {
        cascade.start(frame);
    }

    @Override
    public void filter(double[] frame) {
        cascade.filter(frame);
    }
}
