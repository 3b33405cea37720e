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
    int channels();

    /** The number of frames. */
    int length();

    /** Every channel's sample at one time. */
    double[] frame(int index);

    /** Every sample of one channel, counted from 0. */
    double[] channel(int channel);

    /** A window on a copy of these channels, for tests. */
    static Window of(double[]... channels) {
        return new FixedWindow(channels);
    }
}
