package sinew.device.myo;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One armband's place in the device. Once it has an address it keeps it, so channels never change hands. */
final class Armband {
    private static final long SILENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Dongle dongle;
    private @Nullable Address address;
    private @Nullable Connection connection;
    private boolean streaming;

    Armband(Dongle dongle, @Nullable Address address) {
        this.dongle = dongle;
        this.address = address;
    }

    Dongle dongle() {
        return dongle;
    }

    @Nullable
    Address address() {
        return address;
    }

    void choose(Address chosen) {
        address = chosen;
    }

    /** Does all of the set-up but the last step, unless the armband is still streaming. */
    void prepare(boolean imu) throws IOException, InterruptedException {
        if (connection != null) {
            if (streaming && connection.isOpen()) return;
            dongle.disconnect(connection);
        }
        if (address == null) throw new IllegalStateException("no armband has been chosen");
        streaming = false;
        Connection fresh = dongle.connect(address);
        connection = fresh;
        checkFirmware(fresh.read(Gatt.VERSION));
        for (int turn = 0; turn < Gatt.TURNS; turn++) {
            fresh.write(Gatt.subscription(Gatt.emgHandle(turn)), Gatt.NOTIFY);
        }
        if (imu) fresh.write(Gatt.subscription(Gatt.IMU), Gatt.NOTIFY);
        fresh.write(Gatt.COMMANDS, Gatt.NEVER_SLEEP);
    }

    private void checkFirmware(byte[] version) throws IOException {
        if (version.length >= 4 && Bgapi.u16(version, 0) == 0) {
            throw new IOException("the Myo " + address + " has firmware 0." + Bgapi.u16(version, 2)
                    + ", which gives no raw EMG; update it to 1.5 with Myo Connect");
        }
    }

    /** Has the prepared armband send EMG to that timeline, and any motion data to the listener. */
    void start(byte[] mode, Timeline timeline, Consumer<double[]> motion) throws IOException, InterruptedException {
        Connection link = link();
        link.deliverTo(timeline, motion); // First, because samples may overtake the write's completion.
        if (!streaming) link.write(Gatt.COMMANDS, mode);
        streaming = true;
    }

    /** The length is from 1 to 3. */
    void vibrate(int length) throws IOException {
        link().post(Gatt.COMMANDS, new byte[] {Gatt.VIBRATE, 1, (byte) length});
    }

    /** Throws if the link has ended, or has been silent for so long that it is better made anew. */
    void check(long silentNanos) throws IOException {
        link().requireOpen();
        if (silentNanos > SILENCE_NANOS) {
            streaming = false;
            throw new IOException("the Myo " + address + " sends no EMG; bring it nearer to its dongle");
        }
    }

    /** Lets the armband sleep again. It is never put into deep sleep, from which only a cable wakes it. */
    void rest() throws IOException, InterruptedException {
        if (connection == null || !connection.isOpen()) return;
        connection.write(Gatt.COMMANDS, Gatt.EMG_OFF);
        connection.write(Gatt.COMMANDS, Gatt.NORMAL_SLEEP);
    }

    private Connection link() {
        if (connection == null) throw new IllegalStateException("the armband has not been prepared");
        return connection;
    }
}
