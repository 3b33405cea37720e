package sinew.core.session;

import java.time.Duration;
import sinew.api.Signal;
import sinew.api.device.Device;
import sinew.api.device.DeviceFactory;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Stage;
import sinew.core.thread.Threads;

/** A device that has claimed its port or file, with the signal that it declared. */
record OpenDevice(Stage stage, Device device, Signal signal) {
    /** Longer than a driver waits for hardware that alone knows its signal. */
    private static final Duration OPENING_LIMIT = Duration.ofSeconds(60);

    private static final Duration CLOSING_LIMIT = Duration.ofSeconds(3);

    static OpenDevice open(Stage stage, Threads threads) throws InterruptedException {
        return threads.within(OPENING_LIMIT, stage::toString, () -> {
            Device device = stage.make(DeviceFactory.class, DeviceFactory::create);
            return new OpenDevice(stage, device, device.signal());
        });
    }

    void close(Engine engine) {
        boolean interrupted = Thread.interrupted();
        try {
            engine.threads().within(CLOSING_LIMIT, stage::toString, () -> {
                device.close();
                return device;
            });
        } catch (InterruptedException e) {
            interrupted = true;
        } catch (RuntimeException e) {
            engine.warn("while closing " + stage + ": " + PluginFailure.describe(e));
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
