package sinew.numerics;

import java.util.ArrayList;
import java.util.List;

/** Runs the same sections over every channel, a frame at a time, for one thread. Filtering does not allocate. */
public final class BiquadCascade {
    private static final double SETTLED = 1e-3;
    private static final int FRAMES_BETWEEN_FLUSHES = 128;

    private final List<Biquad> sections;
    private final Pass[] passes;
    private final double[] steady;
    private int framesSinceFlush;

    public BiquadCascade(List<Biquad> sections, int channels) {
        this.sections = List.copyOf(sections);
        passes = passes(sections, channels);
        steady = new double[channels];
    }

    private static Pass[] passes(List<Biquad> sections, int channels) {
        List<Pass> passes = new ArrayList<>();
        for (int s = 0; s < sections.size(); s++) {
            Biquad section = sections.get(s);
            if (section.isBand()
                    && s + 1 < sections.size()
                    && sections.get(s + 1).isBand()) {
                passes.add(new BandPairPass(section, sections.get(++s), channels));
            } else {
                passes.add(new SectionPass(section, channels));
            }
        }
        return passes.toArray(Pass[]::new);
    }

    /** The frames in which the slowest pole decays to a thousandth. */
    public double settlingFrames() {
        double slowest = sections.stream().mapToDouble(Biquad::poleRadius).max().orElse(0);
        return Math.max(2.0 * sections.size(), Math.log(SETTLED) / Math.log(slowest));
    }

    /** Takes the state that this frame would leave if it had lasted for ever, like SciPy's {@code sosfilt_zi}. */
    public void start(double[] frame) {
        framesSinceFlush = 0;
        System.arraycopy(frame, 0, steady, 0, steady.length);
        for (Pass pass : passes) pass.start(steady);
    }

    /** Filters one frame in place. */
    public void filter(double[] frame) {
        for (Pass pass : passes) pass.filter(frame);
        if (++framesSinceFlush < FRAMES_BETWEEN_FLUSHES) return;
        framesSinceFlush = 0;
        for (Pass pass : passes) pass.flush();
    }
}
