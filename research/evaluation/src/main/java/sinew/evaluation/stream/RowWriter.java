package sinew.evaluation.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import sinew.api.Csv;

/** Writes CSV quickly: users' text stays text, and numbers have 15 significant digits. For one thread. */
public final class RowWriter implements Closeable {
    private static final int DIGITS = 15;
    private static final int LONGEST_NUMBER = 32;

    /** Every power of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] digits = new byte[LONGEST_NUMBER];
    private int used;
    private boolean rowBegun;

    public RowWriter(OutputStream out) {
        this.out = out;
    }

    /** A text that is in many rows, encoded once. */
    public static byte[] encode(String text) {
        return Csv.field(text).getBytes(UTF_8);
    }

    /** Adds what {@link #encode} made. */
    public RowWriter encoded(byte[] fields) throws IOException {
        separate();
        for (byte each : fields) put(each);
        return this;
    }

    public RowWriter text(String text) throws IOException {
        return encoded(encode(text));
    }

    /** Writes the first row. */
    public void header(List<String> names) throws IOException {
        for (String name : Headings.distinct(names)) text(name);
        endRow();
    }

    public RowWriter number(double value) throws IOException {
        double size = Math.abs(value);
        if (size != 0 && !(size >= 1e-7 && size < 1e14)) {
            return encoded(Double.toString(value).getBytes(UTF_8));
        }
        separate();
        if (value < 0) put('-');
        int decimals = size == Math.rint(size) ? 0 : DIGITS - 1 - (int) Math.floor(Math.log10(size));
        putDecimal(Math.round(size * POWERS[decimals]), decimals);
        return this;
    }

    private void putDecimal(long scaled, int decimals) throws IOException {
        long rest = scaled;
        int places = decimals;
        for (; places > 0 && rest % 10 == 0; places--) rest /= 10;
        int at = digits.length;
        for (int written = 0; rest > 0 || written <= places; written++, rest /= 10) {
            if (written == places && places > 0) digits[--at] = '.';
            digits[--at] = (byte) ('0' + rest % 10);
        }
        int length = digits.length - at;
        if (used + length > buffer.length) drain();
        System.arraycopy(digits, at, buffer, used, length);
        used += length;
    }

    public void endRow() throws IOException {
        put('\n');
        rowBegun = false;
    }

    private void separate() throws IOException {
        if (rowBegun) put(',');
        rowBegun = true;
    }

    private void put(int character) throws IOException {
        if (used == buffer.length) drain();
        buffer[used++] = (byte) character;
    }

    private void drain() throws IOException {
        int length = used;
        used = 0;
        out.write(buffer, 0, length);
    }

    /** Writes what is left, and leaves the stream open. */
    @Override
    public void close() throws IOException {
        drain();
        out.flush();
    }
}
