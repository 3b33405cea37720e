package sinew.device.myo;

/** The part of the BLED112 dongle's protocol that a Myo needs. A message is named by its class and id together. */
final class Bgapi {
    static final int HEADER = 4;
    static final int LONGEST_PAYLOAD = 60;
    static final int SLOTS = 3;

    static final int COMMAND = 0x00;
    static final int EVENT = 0x80;

    static final int HELLO = 0x0001;
    static final int GET_CONNECTIONS = 0x0006;
    static final int DISCONNECT = 0x0300;
    static final int READ = 0x0404;
    static final int WRITE = 0x0405;
    static final int DISCOVER = 0x0602;
    static final int CONNECT = 0x0603;
    static final int END_PROCEDURE = 0x0604;

    static final int STATUS_EVENT = 0x0300;
    static final int DISCONNECTED_EVENT = 0x0304;
    static final int COMPLETED_EVENT = 0x0401;
    static final int VALUE_EVENT = 0x0405;
    static final int SCAN_EVENT = 0x0600;

    static final int OK = 0;
    static final int WRONG_STATE = 0x0181;
    static final int NOT_CONNECTED = 0x0186;
    static final int LINK_TIMEOUT = 0x0208;
    static final int PEER_CLOSED = 0x0213;
    static final int CLOSED_LOCALLY = 0x0216;
    static final int NEVER_ESTABLISHED = 0x023E;

    /** 7.5 ms, the least that a dongle with three slots allows. */
    static final int INTERVAL = 6;

    /** 640 ms. */
    static final int SUPERVISION_TIMEOUT = 64;

    private Bgapi() {}

    static byte[] endProcedure() {
        return Packet.of(END_PROCEDURE).bytes();
    }

    static byte[] disconnect(int slot) {
        return Packet.of(DISCONNECT).u8(slot).bytes();
    }

    static byte[] discover() {
        return Packet.of(DISCOVER).u8(1).bytes();
    }

    static byte[] connect(Address address) {
        return Packet.of(CONNECT)
                .address(address)
                .u8(0)
                .u16(INTERVAL)
                .u16(INTERVAL)
                .u16(SUPERVISION_TIMEOUT)
                .u16(0)
                .bytes();
    }

    static byte[] read(int slot, int handle) {
        return Packet.of(READ).u8(slot).u16(handle).bytes();
    }

    static byte[] write(int slot, int handle, byte[] value) {
        return Packet.of(WRITE).u8(slot).u16(handle).array(value).bytes();
    }

    /** The class and id of the packet that begins there. */
    static int message(byte[] bytes, int packet) {
        return (u8(bytes, packet + 2) << 8) | u8(bytes, packet + 3);
    }

    static int u8(byte[] bytes, int at) {
        return bytes[at] & 0xFF;
    }

    static int u16(byte[] bytes, int at) {
        return u8(bytes, at) | (u8(bytes, at + 1) << 8);
    }
}
