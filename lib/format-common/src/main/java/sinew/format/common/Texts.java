package sinew.format.common;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Text within files, and in their names. */
public final class Texts {
    private static final char UNDECODABLE = 0xFFFD;
    private static final int ZIP_NAME_LENGTH_AT = 26;
    private static final int ZIP_NAME_AT = 30;

    private Texts() {}

    /** UTF-8 if it is valid as that, and otherwise Windows' superset of Latin-1. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return text.indexOf(UNDECODABLE) < 0
                ? text
                : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    /** Whether the bytes hold a signature, given in Latin-1, at that place. */
    public static boolean hasAt(byte[] bytes, int offset, String signature) {
        byte[] expected = signature.getBytes(StandardCharsets.ISO_8859_1);
        int end = offset + expected.length;
        return end <= bytes.length && Arrays.equals(bytes, offset, end, expected, 0, expected.length);
    }

    /** The name of the first file in a zip, given the zip's first bytes; empty if it is no zip. */
    public static String firstInZip(byte[] head) {
        if (head.length < ZIP_NAME_AT || !hasAt(head, 0, "PK\3\4")) return "";
        int length =
                Byte.toUnsignedInt(head[ZIP_NAME_LENGTH_AT]) | Byte.toUnsignedInt(head[ZIP_NAME_LENGTH_AT + 1]) << 8;
        return decode(head, ZIP_NAME_AT, Math.min(head.length, ZIP_NAME_AT + length));
    }

    public static boolean hasEnding(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }
}
