package sinew.numerics;

/**
 * One sweep of a recursive filter over a frame's channels. The JIT vectorises a sweep only while its body is short and
 * every array is indexed by the channel alone.
 */
sealed interface Pass permits SectionPass, BandPairPass {
    /** The memory of a silent channel decays into denormal numbers, which are many times slower to multiply. */
    double NEGLIGIBLE = 1e-40;

    /** Takes the state that this input would leave if it had lasted for ever, and replaces it with the output. */
    void start(double[] frame);

    /** Filters one frame in place. */
    void filter(double[] frame);

    /** Forgets what has become negligible. */
    void flush();

    /** Clears the channels in which both halves of a section's memory are negligible. */
    static void flush(double[] one, double[] other) {
        for (int c = 0; c < one.length; c++) {
            if (Math.abs(one[c]) + Math.abs(other[c]) < NEGLIGIBLE) {
                one[c] = 0;
                other[c] = 0;
            }
        }
    }
}
