package sinew.core.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Rows of doubles as bytes: the number of rows, then each row's length and values, all big-endian. */
public final class Tables {
    private static final int LONGEST_ROW = 1 << 27;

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
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            int length = in.readInt();
            if (length < 0 || length > LONGEST_ROW) throw new IOException("a row claims " + length + " values");
            byte[] bytes = in.readNBytes(length * Double.BYTES);
            if (bytes.length < length * Double.BYTES) throw new IOException("it is cut short");
            double[] row = new double[length];
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(row);
            rows.add(row);
        }
        return rows.toArray(double[][]::new);
    }
}
