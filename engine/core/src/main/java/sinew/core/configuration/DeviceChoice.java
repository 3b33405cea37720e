package sinew.core.configuration;

import java.util.Optional;
import sinew.api.Signal;
import sinew.core.plugin.Spec;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Ring;

/** A device, and what the user said of its channels. */
public record DeviceChoice(Spec spec, ChannelSelection channels, Optional<String> layout) {
    public static DeviceChoice of(Spec spec) {
        return new DeviceChoice(spec, ChannelSelection.ALL, Optional.empty());
    }

    /** The selected channels' places in the ring's frames. */
    public int[] channelsIn(Ring ring) {
        return channels.indices(ring.signal().channels());
    }

    /** What the pipeline gets of the device's whole signal. */
    public Signal select(Signal whole) {
        return channels.describe(whole, layout.orElse(null));
    }
}
