package sinew.core.acquisition;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import sinew.api.AuxiliaryStream;
import sinew.api.Signal;
import sinew.api.device.Alert;
import sinew.api.device.Device;
import sinew.api.device.DeviceFactory;
import sinew.core.plugin.MissingPort;
import sinew.core.plugin.Stage;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Ring;
import sinew.core.thread.Scheduler;

/** A device that has claimed its port or file, with what it declared. */
public record OpenDevice(Stage stage, Device device, Signal signal, List<AuxiliaryStream> streams, Set<Alert> alerts) {
    /** Longer than a driver waits for hardware that alone knows its signal. */
    private static final Duration OPENING_LIMIT = Duration.ofSeconds(60);

    private static final String PORT = "port";

    public static OpenDevice open(Stage stage, ChannelSelection selection, Scheduler scheduler)
            throws InterruptedException {
        int highest = selection.auxiliary().stream().max(Integer::compare).orElse(0);
        return make(stage, scheduler, (factory, settings) -> factory.create(settings, selection.numbers(), highest));
    }

    /** Likewise, but a missing port is left for the device to claim later, if its driver can do that. */
    public static OpenDevice openOrUnplugged(Stage stage, ChannelSelection selection, Scheduler scheduler)
            throws InterruptedException {
        try {
            return open(stage, selection, scheduler);
        } catch (MissingPort missing) {
            return make(
                    stage,
                    scheduler,
                    (factory, settings) -> factory.createUnplugged(settings).orElseThrow(() -> missing));
        }
    }

    private static OpenDevice make(Stage stage, Scheduler scheduler, Stage.Making<DeviceFactory, Device> making)
            throws InterruptedException {
        return scheduler.within(OPENING_LIMIT, stage::toString, () -> {
            Device device = stage.make(DeviceFactory.class, making);
            return new OpenDevice(
                    stage,
                    device,
                    device.signal(),
                    List.copyOf(device.auxiliaryStreams()),
                    Set.copyOf(device.alerts()));
        });
    }

    public Ring newRing(ChannelSelection selection) {
        return new Ring(signal, streams, selection);
    }

    public boolean fits(Ring ring, ChannelSelection selection) {
        return ring.carries(signal, streams, selection);
    }

    void alert(Alert alert) {
        if (alerts.contains(alert)) device.alert(alert);
    }

    /** True if a successor failed only because this device has its port: the same setting, which the failure names. */
    boolean blocks(Stage successor, RuntimeException failure) {
        if (stage.plugin().withdrawn() || successor.plugin().withdrawn()) return false;
        String port = stage.explicitSpec().settings().values().get(PORT);
        return port != null
                && port.equals(successor.explicitSpec().settings().values().get(PORT))
                && String.valueOf(failure.getMessage()).contains(port);
    }
}
