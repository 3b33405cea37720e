package sinew.device.myo;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One radio link to an armband, with one read or write under way at a time. Once closed, it stays closed. */
final class Connection {
    private static final int ATTRIBUTE_MILLIS = 2000;
    private static final int NONE = -1;

    private final Dongle dongle;
    private final Address address;
    private int slot = NONE;
    private boolean open;
    private int reason = Bgapi.NEVER_ESTABLISHED;
    private int busyHandle = NONE;
    private boolean reading;
    private int result;
    private byte[] value = {};
    private @Nullable Timeline timeline;
    private final double[] motion = new double[Gatt.IMU_SCALES.length];
    private Consumer<double[]> motionListener = values -> {};

    Connection(Dongle dongle, Address address) {
        this.dongle = dongle;
        this.address = address;
    }

    Address address() {
        return address;
    }

    int slot() {
        return slot;
    }

    boolean isOpen() {
        return open;
    }

    /** Sends EMG and motion there from now on. */
    void deliverTo(Timeline destination, Consumer<double[]> listener) {
        motionListener = listener;
        timeline = destination;
    }

    byte[] read(int handle) throws IOException, InterruptedException {
        value = new byte[0];
        perform(Bgapi.read(slot, handle), handle);
        return value;
    }

    void write(int handle, byte[] bytes) throws IOException, InterruptedException {
        perform(Bgapi.write(slot, handle, bytes), handle);
    }

    /** Writes without waiting for the outcome, so that EMG is not held up. Nothing is sent if the link is busy. */
    void post(int handle, byte[] bytes) throws IOException {
        if (open && busyHandle == NONE) dongle.post(Bgapi.write(slot, handle, bytes));
    }

    private void perform(byte[] command, int handle) throws IOException, InterruptedException {
        awaitIdle(); // Closing may have cut the last wait short.
        busyHandle = handle;
        reading = Bgapi.message(command, 0) == Bgapi.READ;
        result = Bgapi.OK;
        int accepted = dongle.command(command);
        if (accepted != Bgapi.OK) completed(accepted, handle);
        awaitIdle();
        if (result != Bgapi.OK) {
            throw new IOException("the Myo %s refused handle %02X (error %04X); if this goes on, restart it by USB"
                    .formatted(address, handle, result));
        }
    }

    private void awaitIdle() throws IOException, InterruptedException {
        boolean idle = dongle.await(() -> busyHandle == NONE || !open, ATTRIBUTE_MILLIS);
        requireOpen();
        if (!idle) throw new IOException("the Myo " + address + " does not answer; bring it nearer to its dongle");
    }

    void requireOpen() throws IOException {
        if (open) return;
        String what = switch (reason) {
            case Bgapi.NEVER_ESTABLISHED -> "was not found from " + dongle.port();
            case Bgapi.LINK_TIMEOUT -> "was disconnected: its link timed out";
            case Bgapi.PEER_CLOSED -> "was disconnected: it closed the link";
            default -> "was disconnected (reason %04X)".formatted(reason);
        };
        throw new IOException("the Myo " + address + " " + what + "; check that it is awake, charged and in range");
    }

    void opened(int given) {
        slot = given;
        open = true;
    }

    void closed(int why) {
        open = false;
        reason = why;
    }

    void completed(int code, int handle) {
        if (handle != busyHandle) return;
        busyHandle = NONE;
        result = code;
    }

    /** Ignores what was not asked for, such as poses and the 50 Hz envelope. */
    void value(int handle, byte[] bytes, int start, int length) {
        int turn = Gatt.turnOf(handle);
        if (turn >= 0 && length == Gatt.EMG_BYTES) {
            if (timeline != null) timeline.accept(turn, bytes, start, System.nanoTime());
        } else if (handle == Gatt.IMU && length == Short.BYTES * motion.length) {
            for (int c = 0; c < motion.length; c++)
                motion[c] = (short) Bgapi.u16(bytes, start + Short.BYTES * c) / Gatt.IMU_SCALES[c];
            motionListener.accept(motion);
        } else if (reading && handle == busyHandle) {
            value = Arrays.copyOfRange(bytes, start, start + length);
            busyHandle = NONE;
        }
    }
}
