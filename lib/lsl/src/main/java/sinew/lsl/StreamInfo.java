package sinew.lsl;

import java.util.List;

/**
 * What a stream is.
 *
 * @param rate samples a second; 0 if they come irregularly
 * @param sourceId stays the same when the source restarts, so that inlets find it again. An {@link Outlet} adds its
 *     computer and port
 */
public record StreamInfo(
        String name, String type, ChannelFormat format, double rate, String sourceId, List<Channel> channels) {
    public StreamInfo {
        channels = List.copyOf(channels);
    }

    /** Either text is empty if the stream does not say. */
    public record Channel(String label, String unit) {}
}
