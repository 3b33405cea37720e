package sinew.benchmark;

import sinew.api.device.SampleSink;

/** Takes a parser's frames, and fails if the parser loses or skips any, which would make it look quicker. */
public final class StrictSink implements SampleSink {
    /** How many frames each call of a parser's benchmark holds. */
    public static final int FRAMES = 1 << 16;

    private long frames;
    private double sum;

    @Override
    public void frame(double[] samples) {
        frames++;
        sum += samples[samples.length - 1];
    }

    @Override
    public void lost(long count) {
        throw new IllegalStateException("the parser lost " + count + " frames");
    }

    @Override
    public void waiting(String reason) {}

    @Override
    public void warn(String message) {
        throw new IllegalStateException(message);
    }

    /** Ends a call. A parser may keep a few frames back until the next. */
    public double finish() {
        if (frames < FRAMES - 100) throw new IllegalStateException("only " + frames + " frames were parsed");
        frames = 0;
        return sum;
    }
}
