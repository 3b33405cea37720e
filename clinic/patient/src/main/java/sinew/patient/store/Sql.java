package sinew.patient.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The statements of one transaction. */
record Sql(Connection connection) {
    /** Reads one row of an answer. */
    @FunctionalInterface
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Carries a failure through code that knows nothing of SQL, to {@link Database}. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final int code;

        Failure(SQLException cause) {
            super(cause.getMessage(), cause);
            code = cause.getErrorCode();
        }

        int code() {
            return code;
        }
    }

    void run(String statement, Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, values);
            prepared.execute();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    <T> List<T> all(String query, Row<T> reader, Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, values);
            List<T> rows = new ArrayList<>();
            try (ResultSet answer = prepared.executeQuery()) {
                while (answer.next()) rows.add(reader.read(answer));
            }
            return rows;
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    <T> Optional<T> first(String query, Row<T> reader, Object... values) {
        return all(query, reader, values).stream().findFirst();
    }

    Optional<Long> number(String query, Object... values) {
        return first(query, row -> row.getLong(1), values);
    }

    Optional<JsonElement> json(String query, Object... values) {
        return first(query, row -> JsonParser.parseString(row.getString(1)), values);
    }

    /** Returns the new row's number. */
    long insert(String statement, Object... values) {
        run(statement, values);
        return number("SELECT last_insert_rowid()").orElseThrow();
    }

    private static void bind(PreparedStatement prepared, Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) prepared.setObject(i + 1, values[i]);
    }
}
