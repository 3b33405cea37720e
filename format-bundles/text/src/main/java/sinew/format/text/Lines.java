package sinew.format.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import sinew.api.BadInputException;
import sinew.format.common.Limits;
import sinew.format.common.Texts;

/** The lines of a file, as ranges of one buffer. Until {@link #stream}, all that was read is kept, to be read again. */
final class Lines implements Closeable {
    static final char DOS_END = 0x1a;
    private static final String BYTE_ORDER_MARK = "\357\273\277";
    private static final int MOST_KEPT_BYTES = 8 << 20;
    private static final int LONGEST_QUOTED_BYTES = 4096;

    /** A line and its number from 1. It stays valid until {@link #stream}. */
    record Line(long number, int start, int end) {}

    private final InputStream in;
    private final int longest;
    private byte[] buffer = new byte[1 << 15];
    private int filled;
    private boolean exhausted;
    private boolean keeping = true;
    private int start;
    private int end;
    private int following;
    private long number;
    private long followingNumber = 1;

    Lines(InputStream in) {
        this(in, Limits.LINE_BYTES);
    }

    Lines(InputStream in, int longest) {
        this.in = in;
        this.longest = longest;
    }

    /** Moves to the next line that is not empty. Lines end with LF, CR or both, unless within quotes. */
    boolean next() throws IOException {
        do {
            start = following;
            number = followingNumber;
            if (!has(0)) return false;
            int length = measure();
            boolean pair = has(length + 1) && buffer[start + length] == '\r' && buffer[start + length + 1] == '\n';
            end = start + length;
            following = Math.min(filled, end + (pair ? 2 : 1));
            followingNumber++;
            if (buffer[start] < 0 && length >= 3 && Texts.hasAt(buffer, start, BYTE_ORDER_MARK)) start += 3;
            while (end > start && (buffer[end - 1] == 0 || buffer[end - 1] == DOS_END)) end--;
        } while (start == end);
        return true;
    }

    private int measure() throws IOException {
        int length = 0;
        while (has(length)) {
            byte[] bytes = buffer;
            int at = start + length;
            int stop = filled;
            while (at < stop && (bytes[at] > '"' || !isSpecial(bytes[at]))) at++;
            length = at - start;
            if (length > longest) {
                throw new BadInputException("line " + number + " is longer than the limit of " + longest + " bytes");
            }
            if (at == stop) continue;
            if (bytes[at] != '"') break;
            length = afterQuote(length);
        }
        return length;
    }

    private static boolean isSpecial(byte b) {
        return b == '\n' || b == '\r' || b == '"';
    }

    /** Skips a quoted cell. A quote within a cell, or one that is not closed soon, is an ordinary character. */
    private int afterQuote(int opening) throws IOException {
        if (opening > 0 && !isBoundary(buffer[start + opening - 1]) && buffer[start + opening - 1] >= 0) {
            return opening + 1;
        }
        int breaks = 0;
        for (int at = opening + 1; at - opening < LONGEST_QUOTED_BYTES && has(at); at++) {
            if (buffer[start + at] == '\n') breaks++;
            if (buffer[start + at] != '"') continue;
            if (!has(at + 1) || isBoundary(buffer[start + at + 1])) {
                followingNumber += breaks;
                return at + 1;
            }
            if (buffer[start + ++at] != '"') break;
        }
        return opening + 1;
    }

    private static boolean isBoundary(byte b) {
        return ",;\t| \r\n".indexOf(b) >= 0;
    }

    /** Whether the file has a byte that far from the line's start. It may move the line within the buffer. */
    private boolean has(int offset) throws IOException {
        while (start + offset >= filled && !exhausted) {
            if (filled == buffer.length) makeRoom();
            int count = in.read(buffer, filled, buffer.length - filled);
            if (count < 0) exhausted = true;
            else filled += count;
        }
        return start + offset < filled;
    }

    private void makeRoom() {
        if (keeping && filled > 2 * MOST_KEPT_BYTES) {
            throw new BadInputException("it has no table of numbers in its first " + number + " lines");
        }
        if (keeping || start < buffer.length / 2) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        } else {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            filled -= start;
            start = 0;
        }
    }

    /** Whether it is reasonable to look further ahead. */
    boolean canKeepMore() {
        return following < MOST_KEPT_BYTES;
    }

    /** Makes a kept line the next one. */
    void returnTo(Line line) {
        following = line.start();
        followingNumber = line.number();
    }

    /** Stops keeping lines, so that a file of any length fits. */
    void stream() {
        keeping = false;
    }

    Line line() {
        return new Line(number, start, end);
    }

    String text(Line line) {
        return Texts.decode(buffer, line.start(), line.end());
    }

    byte[] buffer() {
        return buffer;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    long number() {
        return number;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
