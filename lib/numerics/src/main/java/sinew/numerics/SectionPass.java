package sinew.numerics;

/** Any one section, in transposed direct form II. */
record SectionPass(Biquad section, double[] next, double[] later) implements Pass {
    SectionPass(Biquad section, int channels) {
        this(section, new double[channels], new double[channels]);
    }

    @Override
    public void start(double[] frame) {
        double gain = section.steadyGain();
        for (int c = 0; c < next.length; c++) {
            double in = frame[c];
            double out = gain * in;
            next[c] = out - section.b0() * in;
            later[c] = section.b2() * in - section.a2() * out;
            frame[c] = out;
        }
    }

    @Override
    public void filter(double[] frame) {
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

    @Override
    public void flush() {
        Pass.flush(next, later);
    }
}
