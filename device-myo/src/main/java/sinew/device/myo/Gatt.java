package sinew.device.myo;

import java.util.Arrays;
import java.util.HexFormat;

/** The armband's attributes, and the values written to them. */
final class Gatt {
    static final int CHANNELS = 8;
    static final int RATE = 200;
    static final int SAMPLES_PER_PACKET = 2;
    static final int EMG_BYTES = SAMPLES_PER_PACKET * CHANNELS;

    /** The number of EMG handles, which take turns. */
    static final int TURNS = 4;

    static final int NAME = 0x03;
    static final int BATTERY = 0x11;
    static final int INFO = 0x15;
    static final int VERSION = 0x17;
    static final int COMMANDS = 0x19;

    static final int IMU = 0x1C;

    static final int IMU_RATE = 50;

    /** Counts in one unit of each channel of the motion sensor: the quaternion, g, and degrees a second. */
    static final double[] IMU_SCALES = {16384, 16384, 16384, 16384, 2048, 2048, 2048, 16, 16, 16};

    /** The command, before its length of 1 to 3. */
    static final byte VIBRATE = 3;

    static final byte[] NOTIFY = {1, 0};
    static final byte[] NEVER_SLEEP = {9, 1, 1};
    static final byte[] NORMAL_SLEEP = {9, 1, 0};

    /** Poses stay off, and so does motion data, which leaves room for two armbands on one dongle. */
    static final byte[] FILTERED_EMG = {1, 3, 2, 0, 0};

    static final byte[] UNFILTERED_EMG = {1, 3, 3, 0, 0};
    static final byte[] EMG_OFF = {1, 3, 0, 0, 0};

    /** The advertised service d5060001-a904-deb9-4748-2c7f4a124842, as on the wire. */
    static final byte[] SERVICE = HexFormat.of().parseHex("4248124A7F2C4847B9DE04A9010006D5");

    private static final int FIRST_EMG = 0x2B;
    private static final int EMG_SPACING = 3;

    private Gatt() {}

    /** That mode with motion data too. */
    static byte[] withImu(byte[] mode) {
        byte[] both = mode.clone();
        both[3] = 1;
        return both;
    }

    static int emgHandle(int turn) {
        return FIRST_EMG + EMG_SPACING * turn;
    }

    /** The turn of an EMG handle, or -1 for any other. */
    static int turnOf(int handle) {
        int step = handle - FIRST_EMG;
        return step >= 0 && step < TURNS * EMG_SPACING && step % EMG_SPACING == 0 ? step / EMG_SPACING : -1;
    }

    /** Where to subscribe to a handle. */
    static int subscription(int handle) {
        return handle + 1;
    }

    /** Goes by the service, since users change the name. */
    static boolean advertisesMyo(byte[] bytes, int start, int length) {
        for (int at = start; at + SERVICE.length <= start + length; at++) {
            if (Arrays.equals(bytes, at, at + SERVICE.length, SERVICE, 0, SERVICE.length)) return true;
        }
        return false;
    }
}
