package sinew.core.configuration;

import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.signal.ChannelSelection;

/** What a user has said of the device and the outputs, which may leave anything out. */
public record Wiring(
        Optional<Spec> device,
        Optional<ChannelSelection> channels,
        Optional<List<Integer>> auxiliary,
        Optional<String> layout,
        Optional<List<Spec>> outputs) {
    public static final Wiring NONE =
            new Wiring(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public static Wiring of(Configuration configuration) {
        DeviceChoice choice = configuration.device();
        return new Wiring(
                Optional.of(choice.spec()),
                Optional.of(choice.channels().withAuxiliary(List.of())),
                Optional.of(choice.channels().auxiliary()).filter(some -> !some.isEmpty()),
                choice.layout(),
                Optional.of(configuration.outputs()));
    }

    /** This, completed from an earlier one. A layout belongs to the channels that it was given for. */
    public Wiring over(Wiring earlier) {
        boolean sameChannels = channels.isEmpty() || earlier.channels.isEmpty() || channels.equals(earlier.channels);
        return new Wiring(
                device.or(earlier::device),
                channels.or(earlier::channels),
                auxiliary.or(earlier::auxiliary),
                sameChannels ? layout.or(earlier::layout) : layout,
                outputs.or(earlier::outputs));
    }

    /** Refuses to go without a device. */
    public DeviceChoice choice(Catalog catalog) {
        Spec spec = device.orElseThrow(() -> new BadInputException("--device is required"
                + (catalog.ids(Kind.DEVICE).isEmpty()
                        ? ""
                        : "; choose from " + String.join(", ", catalog.ids(Kind.DEVICE)))));
        return new DeviceChoice(spec, selection(), layout);
    }

    public ChannelSelection selection() {
        return channels.orElse(ChannelSelection.ALL).withAuxiliary(auxiliary.orElse(List.of()));
    }

    public List<Spec> chosenOutputs() {
        return outputs.orElse(List.of());
    }
}
