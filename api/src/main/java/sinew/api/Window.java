package sinew.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The filtered signal behind one decision, oldest sample first. All values are finite.
 *
 * <p>It can be read by frame, which suits the same sum on every channel, or by channel, which suits a transform. Neither
 * allocates. The arrays are on loan for the call: do not change or keep them.
 */
@ProviderType
public interface Window {
    /** The {@link #position} of a window that has no frame in common with another, as after a filter on the window. */
    long DETACHED = -1;

    int channels();

    /** The number of frames. */
    int length();

    /** Every channel's sample at one time. */
    double[] frame(int index);

    /** Every sample of one channel, counted from 0. */
    double[] channel(int channel);

    /**
     * Where the first frame lies in the filtered stream, in frames from some start, or {@link #DETACHED}. The windows that
     * one stage is given have the same samples wherever they overlap, so it may keep the work that it did on those.
     */
    long position();

    /** A detached window on a copy of these channels, for tests. */
    static Window of(double[]... channels) {
        return at(DETACHED, channels);
    }

    /** A window at that position, on a copy of these channels, for tests. */
    static Window at(long position, double[]... channels) {
        return new FixedWindow(position, channels);
    }
}
