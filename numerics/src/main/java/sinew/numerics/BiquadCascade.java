package sinew.numerics;

import java.util.Arrays;
import java.util.List;

/** Runs the same sections over every channel, a frame at a time, for one thread. Filtering does not allocate. */
public final class BiquadCascade {
    private static final double SETTLED = 1e-3;

    // The memory of a silent channel decays into denormal numbers, which are many times slower to multiply.
    private static final double NEGLIGIBLE = 1e-40;
    private static final int FRAMES_BETWEEN_FLUSHES = 128;

    private final Biquad[] sections;
    private final double[][] nextState;
    private final double[][] laterState;
    private int framesSinceFlush;

    public BiquadCascade(List<Biquad> sections, int channels) {
        this.sections = sections.toArray(Biquad[]::new);
        nextState = new double[sections.size()][channels];
        laterState = new double[sections.size()][channels];
    }

    /** The frames in which the slowest pole decays to a thousandth. */
    public double settlingFrames() {
        double slowest =
                Arrays.stream(sections).mapToDouble(Biquad::poleRadius).max().orElse(0);
        return Math.max(2.0 * sections.length, Math.log(SETTLED) / Math.log(slowest));
    }

    /** Takes the state that this frame would leave if it had lasted for ever, like SciPy's {@code sosfilt_zi}. */
    public void start(double[] frame) {
        framesSinceFlush = 0;
        double gainSoFar = 1;
        for (int s = 0; s < sections.length; s++) {
            Biquad section = sections[s];
            double gain = section.steadyGain();
            for (int c = 0; c < nextState[s].length; c++) {
                double in = gainSoFar * frame[c];
                double out = gain * in;
                nextState[s][c] = out - section.b0() * in;
                laterState[s][c] = section.b2() * in - section.a2() * out;
            }
            gainSoFar *= gain;
        }
    }

    /** Filters one frame in place. */
    public void filter(double[] frame) {
        for (int s = 0; s < sections.length; s++) filter(sections[s], frame, nextState[s], laterState[s]);
        if (++framesSinceFlush == FRAMES_BETWEEN_FLUSHES) flush();
    }

    // Transposed direct form II. The JIT vectorises this only while every array is indexed by the channel alone.
    private static void filter(Biquad section, double[] frame, double[] next, double[] later) {
        double b0 = section.b0();
        double b1 = section.b1();
        double b2 = section.b2();
        double a1 = section.a1();
        double a2 = section.a2();
        for (int c = 0; c < next.length; c++) {
            double in = frame[c];
            double out = b0 * in + next[c];
            next[c] = b1 * in - a1 * out + later[c];
            later[c] = b2 * in - a2 * out;
            frame[c] = out;
        }
    }

    private void flush() {
        framesSinceFlush = 0;
        for (int s = 0; s < sections.length; s++) {
            double[] next = nextState[s];
            double[] later = laterState[s];
            for (int c = 0; c < next.length; c++) {
                if (Math.abs(next[c]) + Math.abs(later[c]) < NEGLIGIBLE) {
                    next[c] = 0;
                    later[c] = 0;
                }
            }
        }
    }
}
