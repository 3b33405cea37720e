package sinew.numerics;

import java.util.Arrays;

/**
 * Two {@linkplain Biquad#isBand band sections} in direct form I. Their numerators cost one subtraction each, so both fit
 * into one sweep, and a constant input gives exact zeros.
 */
final class BandPairPass implements Pass {
    /** Every channel's input, the first section's output and the second's, at one time. */
    private record Past(double[] in, double[] middle, double[] out) {
        Past(int channels) {
            this(new double[channels], new double[channels], new double[channels]);
        }

        void settleOn(double[] frame) {
            System.arraycopy(frame, 0, in, 0, in.length);
            Arrays.fill(middle, 0);
            Arrays.fill(out, 0);
        }
    }

    private final Biquad first;
    private final Biquad second;
    private Past last;
    private Past beforeLast;

    BandPairPass(Biquad first, Biquad second, int channels) {
        this.first = first;
        this.second = second;
        last = new Past(channels);
        beforeLast = new Past(channels);
    }

    @Override
    public void start(double[] frame) {
        last.settleOn(frame);
        beforeLast.settleOn(frame);
        Arrays.fill(frame, 0);
    }

    @Override
    public void filter(double[] frame) {
        double gain = first.b0() * second.b0();
        double a1 = first.a1();
        double a2 = first.a2();
        double c1 = second.a1();
        double c2 = second.a2();
        Past older = beforeLast;
        double[] in2 = older.in;
        double[] middle1 = last.middle;
        double[] middle2 = older.middle;
        double[] out1 = last.out;
        double[] out2 = older.out;
        for (int c = 0; c < in2.length; c++) {
            double in = frame[c];
            double oldMiddle = middle2[c];
            double middle = gain * (in - in2[c]) - a1 * middle1[c] - a2 * oldMiddle;
            double out = middle - oldMiddle - c1 * out1[c] - c2 * out2[c];
            in2[c] = in;
            middle2[c] = middle;
            out2[c] = out;
            frame[c] = out;
        }
        // The older values have been overwritten with the present ones.
        beforeLast = last;
        last = older;
    }

    @Override
    public void flush() {
        Pass.flush(last.middle, beforeLast.middle);
        Pass.flush(last.out, beforeLast.out);
    }
}
