package sinew.serial;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** The first bytes that came from a port, kept to show the user what is there if it is not the expected device. */
public final class FirstBytes {
    private static final int SHOWN_AS_HEX = 12;

    private final byte[] first = new byte[40];
    private int count;

    public void add(byte[] bytes, int length) {
        int taken = Math.min(length, first.length - count);
        System.arraycopy(bytes, 0, first, count, taken);
        count += taken;
    }

    public void clear() {
        count = 0;
    }

    /**
     * Says why there was no proper answer.
     *
     * @param expected such as "a BLED112 dongle"
     * @param ifSilent what to do if nothing came at all
     */
    public String explain(String port, String expected, String ifSilent) {
        if (count == 0) return "no answer from " + expected + " on " + port + "; " + ifSilent;
        return "another kind of device seems to be on " + port + ", not " + expected + ": it sent " + excerpt()
                + "; run `sinew devices` to find the right port";
    }

    private String excerpt() {
        byte[] bytes = Arrays.copyOf(first, count);
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        return text.matches("[ -~\\r\\n\\t]+")
                ? "'" + text.strip().replaceAll("\\s+", " ") + "'"
                : HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, 0, Math.min(count, SHOWN_AS_HEX));
    }
}
