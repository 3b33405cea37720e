package sinew.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;

/**
 * Keeps labels and file names from commanding a terminal. A control character is spelt as in JSON, with a backslash, a
 * {@code u} and four digits, so JSON that passes through keeps its meaning.
 */
public final class ControlCharacters {
    /** In UTF-8, this byte comes before each of the upper control characters. */
    private static final int UPPER_LEAD = 0xC2;

    private ControlCharacters() {}

    /** For one line or one cell of a table, where a line feed or a tab is out of place too. */
    public static String spell(String text) {
        StringBuilder line = new StringBuilder();
        text.chars().forEach(c -> line.append(Character.isISOControl(c) ? spelling(c) : Character.toString(c)));
        return line.toString();
    }

    /** For all the UTF-8 that is written to a stream. Tabs and line ends pass. */
    public static OutputStream spelt(OutputStream out) {
        return new Filter(out);
    }

    private static String spelling(int character) {
        return "\\u" + HexFormat.of().toHexDigits((char) character);
    }

    private static final class Filter extends FilterOutputStream {
        /** A byte that can only be judged with the next, or 0. */
        private int waiting;

        Filter(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int plainFrom = offset;
            for (int i = offset; i < offset + length; i++) {
                if (waiting == 0 && plain(bytes[i] & 0xFF)) continue;
                out.write(bytes, plainFrom, i - plainFrom);
                write(bytes[i]);
                plainFrom = i + 1;
            }
            out.write(bytes, plainFrom, offset + length - plainFrom);
        }

        @Override
        public void write(int value) throws IOException {
            int next = value & 0xFF;
            int before = waiting;
            waiting = 0;
            if (before == UPPER_LEAD && next >= 0x80 && Character.isISOControl(next)) {
                writeSpelt(next);
                return;
            }
            if (before == '\r' && next != '\n') writeSpelt(before);
            else if (before != 0) out.write(before);
            if (plain(next)) out.write(next);
            else if (next == '\r' || next == UPPER_LEAD) waiting = next;
            else writeSpelt(next);
        }

        private static boolean plain(int value) {
            return value == '\n' || value == '\t' || (value >= ' ' && value != 0x7F && value != UPPER_LEAD);
        }

        private void writeSpelt(int character) throws IOException {
            out.write(spelling(character).getBytes(US_ASCII));
        }
    }
}
