package sinew.api.device;

import org.osgi.annotation.versioning.ProviderType;

/** Where a live device puts its frames, from one thread at a time. No call blocks or allocates. */
@ProviderType
public interface SampleSink {
    /** Copies one sample of each channel, in the signal's unit. */
    void frame(double[] samples);

    /**
     * Copies one sample of an auxiliary stream, which goes with the next frame. A stream that is faster than the frames
     * is thinned.
     *
     * @param stream its place among {@link Device#auxiliaryStreams}
     */
    default void auxiliary(int stream, double[] values) {}

    /** Says that this many frames are missing before the next; 0 if the number is unknown. Never fill a gap in. */
    void lost(long frames);

    /** Says what the device is doing or waiting for. It is the reason shown while no samples come. */
    void waiting(String reason);

    /** Tells the user of trouble that does not stop the stream, such as a clipped channel. Not for every frame. */
    void warn(String message);
}
