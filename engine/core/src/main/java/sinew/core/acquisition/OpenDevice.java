package sinew.core.acquisition;

import java.time.Duration;
import sinew.api.Signal;
import sinew.api.device.Device;
import sinew.api.device.DeviceFactory;
import sinew.core.plugin.Stage;
import sinew.core.thread.Scheduler;

/** A device that has claimed its port or file, with the signal that it declared. */
public record OpenDevice(Stage stage, Device device, Signal signal) {
    /** Longer than a driver waits for hardware that alone knows its signal. */
    private static final Duration OPENING_LIMIT = Duration.ofSeconds(60);

    private static final String PORT = "port";

    public static OpenDevice open(Stage stage, Scheduler scheduler) throws InterruptedException {
        return scheduler.within(OPENING_LIMIT, stage::toString, () -> {
            Device device = stage.make(DeviceFactory.class, DeviceFactory::create);
            return new OpenDevice(stage, device, device.signal());
        });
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
