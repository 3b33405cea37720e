package sinew.device.myo;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Optional;

/** The attributes of a Myo with firmware 1.5.1970. It sends EMG and motion, but no poses or envelope. */
final class EmulatedArmband {
    private static final byte[] VERSION = HexFormat.of().parseHex("01000500B2070200");
    private static final String NAME_FLAGS_AND_SERVICE_HEADER = "09084D796F0000000000" + "020106" + "1106";

    private final Address address;
    private final BitSet subscribed = new BitSet();
    private boolean connected;
    private boolean inRange = true;
    private boolean emgOn;
    private boolean imuOn;
    private int vibration;

    EmulatedArmband(Address address) {
        this.address = address;
    }

    Address address() {
        return address;
    }

    boolean advertising() {
        return inRange && !connected;
    }

    static byte[] advertisement() {
        HexFormat hex = HexFormat.of();
        return hex.parseHex(NAME_FLAGS_AND_SERVICE_HEADER + hex.formatHex(Gatt.SERVICE));
    }

    void setInRange(boolean near) {
        inRange = near;
    }

    /** Each connection starts with nothing set up. */
    void setConnected(boolean linked) {
        connected = linked;
        emgOn = false;
        subscribed.clear();
    }

    boolean streaming() {
        return emgOn;
    }

    boolean beingSetUp() {
        return connected && !emgOn;
    }

    boolean notifies(int handle) {
        return emgOn && (imuOn || handle != Gatt.IMU) && subscribed.get(Gatt.subscription(handle));
    }

    /** The length of the vibration that was asked for since the last call, or 0. */
    int takeVibration() {
        int length = vibration;
        vibration = 0;
        return length;
    }

    Optional<byte[]> read(int handle) {
        return switch (handle) {
            case Gatt.NAME -> Optional.of("Myo".getBytes(StandardCharsets.US_ASCII));
            case Gatt.BATTERY -> Optional.of(new byte[] {100});
            case Gatt.INFO -> Optional.of(Arrays.copyOf(address.onWire(), 20));
            case Gatt.VERSION -> Optional.of(VERSION);
            default -> Optional.empty();
        };
    }

    void write(int handle, byte[] value) {
        if (handle != Gatt.COMMANDS) {
            subscribed.set(handle, value.length > 0 && value[0] != 0);
        } else if (value.length == Gatt.FILTERED_EMG.length && value[0] == Gatt.FILTERED_EMG[0]) {
            emgOn = value[2] == Gatt.FILTERED_EMG[2] || value[2] == Gatt.UNFILTERED_EMG[2];
            imuOn = (value[3] & 1) != 0;
        } else if (value.length == 3 && value[0] == Gatt.VIBRATE) {
            vibration = value[2];
        }
    }
}
