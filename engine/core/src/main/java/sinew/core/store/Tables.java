package sinew.core.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;

/**
 * Rows of doubles as big-endian bytes. The wide form is the number of rows, then each row's length and values. The
 * narrow form is -1, the numbers of rows and columns, a {@link SampleForm}'s type in a byte, a scale for each column,
 * and the stored numbers row by row.
 */
public final class Tables {
    private static final int NARROW = -1;
    private static final int LONGEST_ROW = 1 << 27;
    private static final int USUAL_ROW_BYTES = 4096;

    /** With fewer, the scales take as many bytes as the narrow form saves. */
    private static final int FEWEST_NARROW_ROWS = 4;

    private static final List<SampleForm.Type> TYPES = List.of(SampleForm.Type.values());

    private Tables() {}

    public static void write(double[][] table, DataOutputStream out) throws IOException {
        out.writeInt(table.length);
        for (double[] row : table) {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + row.length * Double.BYTES);
            bytes.putInt(row.length).asDoubleBuffer().put(row);
            out.write(bytes.array());
        }
    }

    /** Writes the narrow form if that is exact and shorter. Release 0.1.0 cannot read it. */
    public static void writeNarrowest(double[][] table, DataOutputStream out) throws IOException {
        Optional<SampleForm> narrow = narrowForm(table);
        if (narrow.isEmpty()) {
            write(table, out);
            return;
        }
        SampleForm form = narrow.get();
        double[] stored = new double[table[0].length];
        out.writeInt(NARROW);
        out.writeInt(table.length);
        out.writeInt(stored.length);
        out.writeByte(TYPES.indexOf(form.type()));
        for (int c = 0; c < stored.length; c++) out.writeDouble(form.scale(c));
        ByteBuffer bytes = ByteBuffer.allocate(stored.length * form.type().bytes());
        for (double[] row : table) {
            form.encode(row, stored);
            bytes.clear();
            for (double number : stored) put(number, form.type(), bytes);
            out.write(bytes.array());
        }
    }

    private static Optional<SampleForm> narrowForm(double[][] table) {
        int columns = table.length < FEWEST_NARROW_ROWS ? 0 : table[0].length;
        if (columns == 0 || Arrays.stream(table).anyMatch(row -> row.length != columns)) return Optional.empty();
        List<double[]> rows = Arrays.asList(table);
        SampleForm form = SampleForm.withOneScale(rows, columns, 0);
        if (form.type().bytes() > Short.BYTES) {
            SampleForm other = SampleForm.withOwnScales(rows, columns);
            if (other.type().bytes() < form.type().bytes()) form = other;
        }
        return form.type() == SampleForm.Type.FLOAT64 ? Optional.empty() : Optional.of(form);
    }

    private static void put(double number, SampleForm.Type type, ByteBuffer to) {
        switch (type) {
            case INT8 -> to.put((byte) number);
            case INT16 -> to.putShort((short) number);
            case INT32 -> to.putInt((int) number);
            case FLOAT32 -> to.putFloat((float) number);
            case FLOAT64 -> to.putDouble(number);
        }
    }

    private static double get(SampleForm.Type type, ByteBuffer from) {
        return switch (type) {
            case INT8 -> from.get();
            case INT16 -> from.getShort();
            case INT32 -> from.getInt();
            case FLOAT32 -> from.getFloat();
            case FLOAT64 -> from.getDouble();
        };
    }

    /** True if the table that begins with these bytes has the narrow form. */
    public static boolean isNarrow(ByteBuffer bytes) {
        return bytes.remaining() >= Integer.BYTES && bytes.getInt(bytes.position()) == NARROW;
    }

    /** Reads either form in place: a start reads some 300,000 rows, and a stream is slow at that. */
    public static double[][] read(ByteBuffer in) {
        if (isNarrow(in)) return readNarrow(in);
        double[][] table = new double[count(in, Integer.BYTES)][];
        for (int i = 0; i < table.length; i++) {
            table[i] = new double[count(in, Double.BYTES)];
            for (int c = 0; c < table[i].length; c++) table[i][c] = in.getDouble();
        }
        return table;
    }

    private static double[][] readNarrow(ByteBuffer in) {
        in.getInt();
        int rows = count(in, 1);
        double[] scales = new double[count(in, Double.BYTES)];
        int place = in.get();
        if (place < 0 || place >= TYPES.size()) throw new BadInputException("a table has an unknown form");
        SampleForm.Type type = TYPES.get(place);
        for (int c = 0; c < scales.length; c++) scales[c] = in.getDouble();
        if ((long) rows * scales.length * type.bytes() > in.remaining()) throw cutShort();
        double[][] table = new double[rows][scales.length];
        for (double[] row : table) {
            for (int c = 0; c < row.length; c++) row[c] = get(type, in) * scales[c];
        }
        return table;
    }

    private static int count(ByteBuffer in, int bytesEach) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / bytesEach) throw cutShort();
        return count;
    }

    private static BadInputException cutShort() {
        return new BadInputException("a table is cut short");
    }

    /** Reads the wide form. Memory grows with the bytes that are really there, whatever a damaged length says. */
    public static double[][] read(DataInputStream in) throws IOException {
        List<double[]> rows = new ArrayList<>();
        ByteBuffer bytes = ByteBuffer.allocate(USUAL_ROW_BYTES);
        DoubleBuffer values = bytes.asDoubleBuffer();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            int length = in.readInt();
            if (length < 0 || length > LONGEST_ROW) throw new IOException("a row claims " + length + " values");
            int wanted = length * Double.BYTES;
            int got;
            if (wanted <= bytes.capacity()) {
                got = in.readNBytes(bytes.array(), 0, wanted);
            } else {
                bytes = ByteBuffer.wrap(in.readNBytes(wanted));
                values = bytes.asDoubleBuffer();
                got = bytes.capacity();
            }
            if (got < wanted) throw new IOException("it is cut short");
            double[] row = new double[length];
            values.get(0, row);
            rows.add(row);
        }
        return rows.toArray(double[][]::new);
    }
}
