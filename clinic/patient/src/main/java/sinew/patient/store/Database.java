package sinew.patient.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;
import sinew.api.BadInputException;
import sinew.core.plugin.PinnedFiles;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.DurableFiles;

/**
 * A patient's SQLite file. Each transaction has a connection of its own, so a disk that was full or read-only leaves no
 * state behind. The journal is the rollback kind, because that lets such a disk still be read.
 */
record Database(Path file) {
    /**
     * All versions have the same tables. A database stays at the lowest that its content allows, so that an earlier
     * release can open it for as long as possible.
     */
    static final int VERSION = 3;

    /** It begins when the first file that a stage names is stored. */
    private static final int WITH_FILES = 2;

    /** It begins when the first narrow samples, or the flight recorder's limits, are stored. */
    static final int NARROW = 3;

    /** "Sinw" in ASCII. */
    private static final int APPLICATION = 0x53696e77;

    /** Long enough for an export to copy a large database while its session waits to store a change. */
    private static final int BUSY_MILLIS = 60_000;

    /** SQLITE_ERROR, which a missing table gives, SQLITE_CORRUPT and SQLITE_NOTADB. */
    private static final Set<Integer> DAMAGE = Set.of(1, 11, 26);

    private static final List<String> SCHEMA = List.of(
            "PRAGMA application_id = " + APPLICATION,
            "PRAGMA user_version = 1",
            "CREATE TABLE profile (only_row INTEGER PRIMARY KEY CHECK (only_row = 1), content TEXT NOT NULL)",
            "CREATE TABLE revision (number INTEGER PRIMARY KEY, undo_to INTEGER NOT NULL, time TEXT NOT NULL,"
                    + " description TEXT NOT NULL, jars TEXT NOT NULL, configuration TEXT NOT NULL)",
            "CREATE TABLE fit (revision INTEGER PRIMARY KEY, checksum INTEGER NOT NULL, content TEXT NOT NULL,"
                    + " tables BLOB NOT NULL)",
            "CREATE TABLE wearing (number INTEGER PRIMARY KEY, checksum INTEGER NOT NULL, content TEXT NOT NULL)",
            "CREATE INDEX wearing_by_checksum ON wearing (checksum)",
            "CREATE TABLE retired (session INTEGER PRIMARY KEY, wearing INTEGER NOT NULL, signal TEXT NOT NULL)",
            "CREATE TABLE shelf (number INTEGER PRIMARY KEY, checksum INTEGER NOT NULL, content BLOB NOT NULL)",
            "CREATE INDEX shelf_by_checksum ON shelf (checksum)",
            "CREATE TABLE result (number INTEGER PRIMARY KEY, time TEXT NOT NULL, test TEXT NOT NULL,"
                    + " content TEXT NOT NULL)");

    void create(Consumer<Sql> firstContent) throws IOException {
        DurableFiles.privateFile(file);
        transact(SQLiteConfig.TransactionMode.IMMEDIATE, sql -> {
            SCHEMA.forEach(sql::run);
            firstContent.accept(sql);
            return sql;
        });
    }

    /** Keeps earlier releases out once there are files: they would run whatever has the file's name. */
    static void admit(PinnedFiles files, Sql sql) {
        if (!files.isEmpty()) raiseVersion(WITH_FILES, sql);
    }

    static void raiseVersion(int least, Sql sql) {
        if (version(sql) < least) sql.run("PRAGMA user_version = " + least);
    }

    static long version(Sql sql) {
        return sql.number("PRAGMA user_version").orElseThrow();
    }

    /** Whatever cannot be understood is reported as damage. */
    <T> T read(Function<Sql, T> work) throws IOException {
        return transact(SQLiteConfig.TransactionMode.DEFERRED, sql -> {
            requireKnownFormat(sql);
            try {
                return work.apply(sql);
            } catch (Sql.Failure e) {
                throw e;
            } catch (RuntimeException e) {
                throw damaged(PluginFailure.describe(e), e);
            }
        });
    }

    /** All of the work is on disk when this returns, or none of it. */
    <T> T write(Function<Sql, T> work) throws IOException {
        return transact(SQLiteConfig.TransactionMode.IMMEDIATE, sql -> {
            requireKnownFormat(sql);
            return work.apply(sql);
        });
    }

    /** Writes the database as it is at one moment to a new file. */
    void copyTo(Path copy) throws IOException {
        try (Connection connection = connect(SQLiteConfig.TransactionMode.DEFERRED)) {
            new Sql(connection).run("VACUUM INTO ?", copy.toAbsolutePath().toString());
        } catch (SQLException | Sql.Failure e) {
            throw DurableFiles.about(copy, new IOException(e.getMessage(), e));
        }
    }

    /** Gives the file's free pages back to the disk. */
    void shrink() throws IOException {
        try (Connection connection = connect(SQLiteConfig.TransactionMode.DEFERRED)) {
            new Sql(connection).run("VACUUM");
        } catch (SQLException | Sql.Failure e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private <T> T transact(SQLiteConfig.TransactionMode mode, Function<Sql, T> work) throws IOException {
        if (!Files.isRegularFile(file)) throw damaged("it is missing", null);
        try (Connection connection = connect(mode)) {
            connection.setAutoCommit(false);
            T result = work.apply(new Sql(connection));
            // This commits without beginning again. Closing a connection that has not got here rolls back.
            connection.setAutoCommit(true);
            return result;
        } catch (SQLException e) {
            throw explain(new Sql.Failure(e));
        } catch (Sql.Failure e) {
            throw explain(e);
        }
    }

    private Connection connect(SQLiteConfig.TransactionMode mode) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setTransactionMode(mode);
        config.setGetGeneratedKeys(false);
        // FULL would not sync the folder once the journal is deleted, and a power cut could then undo a commit.
        config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
        return config.createConnection("jdbc:sqlite:" + file.toUri());
    }

    private void requireKnownFormat(Sql sql) {
        long version = version(sql);
        if (sql.number("PRAGMA application_id").orElseThrow() != APPLICATION || version < 1) {
            throw damaged("it is not a Sinew patient's database", null);
        }
        if (version > VERSION) {
            throw new BadInputException(file + " has format version " + version + ", and this Sinew reads up to "
                    + VERSION + ": use a newer Sinew");
        }
    }

    private IOException explain(Sql.Failure failure) {
        if (DAMAGE.contains(failure.code())) throw damaged(String.valueOf(failure.getMessage()), failure);
        return new IOException(file + ": " + failure.getMessage(), failure);
    }

    private BadInputException damaged(String how, @Nullable Throwable cause) {
        return new BadInputException(
                file + " is damaged: " + how + ". It was left as it is; import an export of the patient", cause);
    }
}
