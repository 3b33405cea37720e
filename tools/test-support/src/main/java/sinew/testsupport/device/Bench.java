package sinew.testsupport.device;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import sinew.api.device.Device;
import sinew.api.device.Electrodes;
import sinew.api.device.Emulator;
import sinew.api.device.Fault;
import sinew.api.device.LiveDevice;
import sinew.api.device.SampleSink;

/** The drivers, emulators and sockets of one test. Closing it closes them, the last first, and waits for their threads. */
public final class Bench implements AutoCloseable {
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    public <T extends AutoCloseable> T closing(T resource) {
        opened.push(resource);
        return resource;
    }

    public Background play(Emulator emulator, Electrodes electrodes, Fault... faults) {
        return closing(Background.once(() -> emulator.play(electrodes, List.of(faults), line -> {}), emulator::close));
    }

    /** Streams, and starts again whenever the link ends, as Sinew does. */
    public Background drive(Device device, SampleSink sink) {
        return closing(Background.repeating(() -> ((LiveDevice) device).stream(sink), device::close));
    }

    /** Streams until the link ends. */
    public Background driveOnce(LiveDevice device, SampleSink sink) {
        return closing(Background.once(() -> device.stream(sink), device::close));
    }

    @Override
    public void close() {
        assertAll(opened.stream().map(resource -> resource::close));
    }
}
