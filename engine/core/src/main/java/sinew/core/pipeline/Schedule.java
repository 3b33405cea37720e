package sinew.core.pipeline;

/** When decisions fall: at window + k x step, both in frames. */
public record Schedule(int window, int step) {
    /** The first decision after that count of frames. */
    public long decisionAfter(long sample) {
        return sample < window ? window : sample + step - (sample - window) % step;
    }
}
