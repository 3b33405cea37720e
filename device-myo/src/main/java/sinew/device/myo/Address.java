package sinew.device.myo;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import sinew.api.BadInputException;

/** A Bluetooth address. On the wire, its last printed byte comes first. */
record Address(long bits) implements Comparable<Address> {
    static final int BYTES = 6;

    static Address parse(String setting, String text) {
        if (!text.matches("\\p{XDigit}{2}([:-]?\\p{XDigit}{2}){5}")) {
            throw new BadInputException(setting + " must look like DC:46:C7:52:D1:D4, not '" + text + "'");
        }
        return new Address(Long.parseLong(text.replaceAll("[:-]", ""), 16));
    }

    static Address read(byte[] bytes, int at) {
        long bits = 0;
        for (int i = BYTES - 1; i >= 0; i--) bits = (bits << 8) | (bytes[at + i] & 0xFF);
        return new Address(bits);
    }

    byte[] onWire() {
        byte[] bytes = new byte[BYTES];
        for (int i = 0; i < BYTES; i++) bytes[i] = (byte) (bits >> (8 * i));
        return bytes;
    }

    @Override
    public int compareTo(Address other) {
        return Long.compare(bits, other.bits);
    }

    @Override
    public String toString() {
        byte[] bytes = ByteBuffer.allocate(Long.BYTES).putLong(bits).array();
        return HexFormat.ofDelimiter(":").withUpperCase().formatHex(bytes, Long.BYTES - BYTES, Long.BYTES);
    }
}
