package sinew.patient.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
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

    static List<double[][]> decode(byte[] bytes) {
        List<double[][]> tables = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            while (in.available() > 0) tables.add(Tables.read(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
