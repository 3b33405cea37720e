package sinew.device.myo;

import java.io.ByteArrayOutputStream;

/** Builds a BGAPI packet: type, payload length, class, id and a little-endian payload. */
final class Packet {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private Packet(int type, int message) {
        bytes.writeBytes(new byte[] {(byte) type, 0, (byte) (message >> 8), (byte) message});
    }

    /** A command, or the response to it. */
    static Packet of(int command) {
        return new Packet(Bgapi.COMMAND, command);
    }

    static Packet event(int event) {
        return new Packet(Bgapi.EVENT, event);
    }

    Packet u8(int value) {
        bytes.write(value);
        return this;
    }

    Packet u16(int value) {
        return u8(value).u8(value >> 8);
    }

    Packet address(Address address) {
        bytes.writeBytes(address.onWire());
        return this;
    }

    Packet array(byte[] data) {
        bytes.write(data.length);
        bytes.writeBytes(data);
        return this;
    }

    byte[] bytes() {
        byte[] packet = bytes.toByteArray();
        packet[1] = (byte) (packet.length - Bgapi.HEADER);
        return packet;
    }
}
