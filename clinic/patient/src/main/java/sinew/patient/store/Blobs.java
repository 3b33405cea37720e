package sinew.patient.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import sinew.api.BadInputException;
import sinew.core.store.Tables;

/** Tables of numbers as stored bytes. SQLite does not notice a changed byte in a value, so each has a checksum. */
final class Blobs {
    private Blobs() {}

    static byte[] encode(List<double[][]> tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (double[][] table : tables) Tables.write(table, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Reads the form of {@link Tables} in place: a start reads some 300,000 rows, and a stream is slow at that. */
    static List<double[][]> decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        List<double[][]> tables = new ArrayList<>();
        while (in.hasRemaining()) {
            double[][] table = new double[count(in, Integer.BYTES)][];
            for (int i = 0; i < table.length; i++) table[i] = row(in);
            tables.add(table);
        }
        return tables;
    }

    private static double[] row(ByteBuffer in) {
        double[] row = new double[count(in, Double.BYTES)];
        for (int i = 0; i < row.length; i++) row[i] = in.getDouble();
        return row;
    }

    private static int count(ByteBuffer in, int bytesEach) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / bytesEach) throw new BadInputException("a table is cut short");
        return count;
    }

    static long checksum(byte[] bytes) {
        CRC32C sum = new CRC32C();
        sum.update(bytes);
        return sum.getValue();
    }

    /** The bytes of a column, if they match the row's checksum. */
    static byte[] checked(ResultSet row, String column) throws SQLException {
        byte[] bytes = row.getBytes(column);
        if (bytes == null || checksum(bytes) != row.getLong("checksum")) {
            throw new BadInputException("a stored value does not match its checksum");
        }
        return bytes;
    }
}
