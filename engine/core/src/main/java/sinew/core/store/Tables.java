package sinew.core.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;

/** Rows of doubles as bytes: the number of rows, then each row's length and values, all big-endian. */
public final class Tables {
    private static final int LONGEST_ROW = 1 << 27;
    private static final int USUAL_ROW_BYTES = 4096;

    private Tables() {}

    public static void write(double[][] table, DataOutputStream out) throws IOException {
        out.writeInt(table.length);
        for (double[] row : table) {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + row.length * Double.BYTES);
            bytes.putInt(row.length).asDoubleBuffer().put(row);
            out.write(bytes.array());
        }
    }

    /** Memory grows with the bytes that are really there, whatever a damaged length says. */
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
