package sinew.api;

import java.util.List;
import java.util.stream.IntStream;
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

    /** The streams beside the EMG. */
    default List<AuxiliaryStream> auxiliaryStreams() {
        return List.of();
    }

    /**
     * An auxiliary channel, such as {@code imu.accel_x}: at each frame of the window, its latest sample. Reading one makes
     * the pipeline depend on it. Whenever it is missing or has stopped, it reads as zeros, the step is dropped, and the
     * session holds.
     */
    default double[] auxiliary(String channel) {
        return new double[length()];
    }

    /** A copy of this window with that stream beside it, which stays at these values, for tests. */
    default Window withAuxiliary(AuxiliaryStream stream, double... values) {
        return new FixedWindow(
                position(),
                IntStream.range(0, channels()).mapToObj(this::channel).toArray(double[][]::new),
                List.of(stream),
                values);
    }

    /** A detached window on a copy of these channels, for tests. */
    static Window of(double[]... channels) {
        return at(DETACHED, channels);
    }

    /** A window at that position, on a copy of these channels, for tests. */
    static Window at(long position, double[]... channels) {
        return new FixedWindow(position, channels, List.of());
    }
}
