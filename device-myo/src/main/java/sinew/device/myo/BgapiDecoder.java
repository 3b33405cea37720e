package sinew.device.myo;

/**
 * Finds packets in the dongle's bytes, however they are split. BGAPI has no marker or checksum, so a header counts only
 * if its length suits its message. Its memory is fixed, and values allocate nothing.
 */
final class BgapiDecoder {
    /** Takes what was found. Arrays are valid during the call. */
    interface Listener {
        default void response(int command, int result) {}

        default void myoSeen(Address address) {}

        default void connected(int slot, Address address) {}

        default void disconnected(int slot, int reason) {}

        default void completed(int slot, int result, int handle) {}

        default void value(int slot, int handle, byte[] bytes, int start, int length) {}
    }

    private static final int MORE_NEEDED = 0;
    private static final int NOT_A_PACKET = -1;
    private static final int VALUE_FIELDS = 5;
    private static final int SCAN_FIELDS = 11;
    private static final int HIGHEST_CLASS = 9;
    private static final int HIGHEST_EVENT_ID = 15;

    private final Listener listener;
    private final byte[] held = new byte[4096];
    private int end;
    private boolean inStep;

    BgapiDecoder(Listener listener) {
        this.listener = listener;
    }

    void accept(byte[] bytes, int offset, int length) {
        for (int taken = 0; taken < length; ) {
            int count = Math.min(length - taken, held.length - end);
            System.arraycopy(bytes, offset + taken, held, end, count);
            end += count;
            taken += count;
            scan();
        }
    }

    /** Forgets a packet that has only begun. */
    void reset() {
        end = 0;
        inStep = false;
    }

    private void scan() {
        int at = 0;
        for (int size = measure(at); size != MORE_NEEDED; size = measure(at)) {
            inStep = size != NOT_A_PACKET;
            if (inStep) dispatch(at);
            at += inStep ? size : 1;
        }
        System.arraycopy(held, at, held, 0, end - at);
        end -= at;
    }

    private int measure(int at) {
        if (end - at < Bgapi.HEADER) return MORE_NEEDED;
        int type = Bgapi.u8(held, at);
        int length = Bgapi.u8(held, at + 1);
        int message = Bgapi.message(held, at);
        boolean plausible = type == Bgapi.EVENT
                ? suitsEvent(message, length)
                : type == Bgapi.COMMAND && suitsResponse(message, length);
        if (!plausible) return NOT_A_PACKET;
        int size = Bgapi.HEADER + length;
        int fields = type == Bgapi.EVENT ? fieldsBeforeArray(message) : 0;
        if (fields > 0) {
            if (end - at < Bgapi.HEADER + fields) return MORE_NEEDED;
            if (Bgapi.u8(held, at + Bgapi.HEADER + fields - 1) != length - fields) return NOT_A_PACKET;
        }
        if (end - at < size) return MORE_NEEDED;
        return swallowsEmg(at, size) ? NOT_A_PACKET : size;
    }

    private static boolean suitsResponse(int command, int length) {
        return switch (command) {
            case Bgapi.DISCOVER, Bgapi.END_PROCEDURE -> length == 2;
            case Bgapi.CONNECT, Bgapi.DISCONNECT, Bgapi.READ, Bgapi.WRITE -> length == 3;
            default -> false;
        };
    }

    private boolean suitsEvent(int event, int length) {
        if (length > Bgapi.LONGEST_PAYLOAD) return false;
        return switch (event) {
            case Bgapi.STATUS_EVENT -> length == 16;
            case Bgapi.DISCONNECTED_EVENT -> length == 3;
            case Bgapi.COMPLETED_EVENT -> length == 5;
            case Bgapi.VALUE_EVENT, Bgapi.SCAN_EVENT -> length >= fieldsBeforeArray(event);
            // Any other is skipped whole, but is too weak a sign to regain the step on.
            default -> inStep && (event >> 8) <= HIGHEST_CLASS && (event & 0xFF) <= HIGHEST_EVENT_ID;
        };
    }

    /** The bytes up to and including the array's length, for the events that end in one. */
    private static int fieldsBeforeArray(int event) {
        return event == Bgapi.VALUE_EVENT ? VALUE_FIELDS : event == Bgapi.SCAN_EVENT ? SCAN_FIELDS : 0;
    }

    /** True if the header of an EMG packet lies inside, as it does when a packet was cut short. */
    private boolean swallowsEmg(int packet, int size) {
        for (int at = packet + 1; at + Bgapi.HEADER <= packet + size; at++) {
            if (Bgapi.u8(held, at) == Bgapi.EVENT
                    && held[at + 1] == VALUE_FIELDS + Gatt.EMG_BYTES
                    && Bgapi.message(held, at) == Bgapi.VALUE_EVENT) {
                return true;
            }
        }
        return false;
    }

    private void dispatch(int packet) {
        int message = Bgapi.message(held, packet);
        int length = held[packet + 1];
        int at = packet + Bgapi.HEADER;
        if (held[packet] == Bgapi.COMMAND) {
            boolean slotFirst = message == Bgapi.DISCONNECT || message == Bgapi.READ || message == Bgapi.WRITE;
            listener.response(message, Bgapi.u16(held, slotFirst ? at + 1 : at));
            return;
        }
        switch (message) {
            case Bgapi.VALUE_EVENT ->
                listener.value(
                        Bgapi.u8(held, at), Bgapi.u16(held, at + 1), held, at + VALUE_FIELDS, length - VALUE_FIELDS);
            case Bgapi.COMPLETED_EVENT ->
                listener.completed(Bgapi.u8(held, at), Bgapi.u16(held, at + 1), Bgapi.u16(held, at + 3));
            case Bgapi.DISCONNECTED_EVENT -> listener.disconnected(Bgapi.u8(held, at), Bgapi.u16(held, at + 1));
            case Bgapi.STATUS_EVENT -> {
                if ((held[at + 1] & 1) != 0) listener.connected(Bgapi.u8(held, at), Address.read(held, at + 2));
            }
            case Bgapi.SCAN_EVENT -> {
                if (Gatt.advertisesMyo(held, at + SCAN_FIELDS, length - SCAN_FIELDS)) {
                    listener.myoSeen(Address.read(held, at + 2));
                }
            }
            default -> {}
        }
    }
}
