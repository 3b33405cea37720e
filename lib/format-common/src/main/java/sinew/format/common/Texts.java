package sinew.format.common;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Text within files, and in their names. */
public final class Texts {
    private static final char UNDECODABLE = 0xFFFD;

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

    public static boolean hasEnding(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }
}
