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

    /** In the form that every release reads. */
    static byte[] encode(List<double[][]> tables) {
        return bytesOf(out -> {
            for (double[][] table : tables) Tables.write(table, out);
        });
    }

    static byte[] encodeNarrowest(double[][] table) {
        return bytesOf(out -> Tables.writeNarrowest(table, out));
    }

    private interface Content {
        void writeTo(DataOutputStream out) throws IOException;
    }

    private static byte[] bytesOf(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static boolean isNarrow(byte[] bytes) {
        return Tables.isNarrow(ByteBuffer.wrap(bytes));
    }

    static List<double[][]> decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        List<double[][]> tables = new ArrayList<>();
        while (in.hasRemaining()) tables.add(Tables.read(in));
        return tables;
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
