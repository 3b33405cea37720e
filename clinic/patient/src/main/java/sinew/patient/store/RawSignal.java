package sinew.patient.store;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import sinew.api.BadInputException;
import sinew.core.store.ModelJson;

/**
 * The raw repetitions, and pinned files. Each is stored once, and is one array in memory, however many revisions have it.
 * Nothing is ever deleted, so that every revision can be returned to.
 */
final class RawSignal {
    /** A store that reads nothing, and gives every repetition no frames. */
    static final ModelJson.TableStore OUTLINE = new ModelJson.TableStore() {
        @Override
        public long put(double[][] table) {
            throw new UnsupportedOperationException("an outline is only read");
        }

        @Override
        public double[][] get(long number) {
            return new double[0][];
        }
    };

    /** Arrays are equal only to themselves, so this knows the very array that was stored or read. */
    private final Map<double[][], Long> numbers = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<Long, WeakReference<double[][]>> inMemory = new ConcurrentHashMap<>();

    /** The store as one transaction sees it. */
    final class View implements ModelJson.TableStore {
        private final Sql sql;
        private final IdentityHashMap<double[][], Long> added = new IdentityHashMap<>();

        private View(Sql sql) {
            this.sql = sql;
        }

        @Override
        public long put(double[][] table) {
            Long known = numbers.get(table);
            return known != null ? known : added.computeIfAbsent(table, this::store);
        }

        private long store(double[][] table) {
            byte[] bytes = Blobs.encodeNarrowest(table);
            if (Blobs.isNarrow(bytes)) Database.raiseVersion(Database.NARROW, sql);
            long checksum = Blobs.checksum(bytes);
            return sql.number("SELECT number FROM shelf WHERE checksum = ? AND content = ?", checksum, bytes)
                    .orElseGet(
                            () -> sql.insert("INSERT INTO shelf (checksum, content) VALUES (?, ?)", checksum, bytes));
        }

        @Override
        public double[][] get(long number) {
            return held(number).orElseGet(() -> {
                double[][] table = Blobs.decode(content(number, sql)).get(0);
                remember(table, number);
                return table;
            });
        }

        /** The numbers that a transaction gave out count only once it has been committed. */
        void committed() {
            added.forEach(RawSignal.this::remember);
        }
    }

    /** Stores in the narrow form what earlier releases stored wide, one table at a time. Every table keeps its number. */
    static void narrowAll(Database database) throws IOException {
        for (long number : database.read(sql -> sql.all("SELECT number FROM shelf", row -> row.getLong(1)))) {
            byte[] stored = database.read(sql -> content(number, sql));
            if (Blobs.isNarrow(stored)) continue;
            byte[] narrow = Blobs.encodeNarrowest(Blobs.decode(stored).get(0));
            if (!Blobs.isNarrow(narrow)) continue;
            database.write(sql -> {
                sql.run(
                        "UPDATE shelf SET checksum = ?, content = ? WHERE number = ?",
                        Blobs.checksum(narrow),
                        narrow,
                        number);
                return sql;
            });
        }
        database.shrink();
    }

    private static byte[] content(long number, Sql sql) {
        return sql.first(
                        "SELECT checksum, content FROM shelf WHERE number = ?",
                        row -> Blobs.checked(row, "content"),
                        number)
                .orElseThrow(() -> new BadInputException("the raw signal " + number + " is missing"));
    }

    View in(Sql sql) {
        return new View(sql);
    }

    private Optional<double[][]> held(long number) {
        return Optional.ofNullable(inMemory.get(number)).map(WeakReference::get);
    }

    private void remember(double[][] table, long number) {
        numbers.put(table, number);
        inMemory.put(number, new WeakReference<>(table));
    }
}
