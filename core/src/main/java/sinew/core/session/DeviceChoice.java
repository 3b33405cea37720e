package sinew.core.session;

import java.util.Optional;
import sinew.api.Signal;
import sinew.core.plugin.Spec;
import sinew.core.signal.ChannelSelection;

/** A device, and what the user said of its channels. */
public record DeviceChoice(Spec spec, ChannelSelection channels, Optional<String> layout) {
    public static DeviceChoice of(Spec spec) {
        return new DeviceChoice(spec, ChannelSelection.ALL, Optional.empty());
    }

    /** What the pipeline gets of the device's whole signal. */
    public Signal select(Signal whole) {
        return channels.describe(whole, layout.orElse(null));
    }
}
