package sinew.recording.file;

import com.google.gson.JsonParseException;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import sinew.core.store.ModelJson;
import sinew.core.store.Tables;

/**
 * The tables of calibrations and models, as texts: a table's number, a colon, and some of its rows in Base64. A table is
 * written once, however many pipelines refer to it.
 */
final class XdfTableStore implements ModelJson.TableStore {
    private static final int VALUES_IN_A_PIECE = 1 << 16;

    private record Unwritten(long number, double[][] table) {}

    /** Arrays are equal only to themselves, and nobody changes these. */
    private final Map<double[][], Long> numbers = new WeakHashMap<>();

    private final Queue<Unwritten> unwritten = new ArrayDeque<>();
    private final Map<Long, List<double[]>> rowsRead = new HashMap<>();
    private final Map<Long, double[][]> tablesRead = new HashMap<>();
    private long count;

    interface Sink {
        void write(String piece) throws IOException;
    }

    @Override
    public long put(double[][] table) {
        return numbers.computeIfAbsent(table, any -> {
            unwritten.add(new Unwritten(count, table));
            return count++;
        });
    }

    /** Writes the tables that have been put since the last time. */
    void writeNew(Sink sink) throws IOException {
        for (Unwritten next = unwritten.poll(); next != null; next = unwritten.poll()) {
            double[][] table = next.table();
            int rows = table.length == 0 ? 1 : 1 + VALUES_IN_A_PIECE / (1 + table[0].length);
            for (int from = 0; from == 0 || from < table.length; from += rows) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                Tables.writeNarrowest(
                        Arrays.copyOfRange(table, from, Math.min(from + rows, table.length)),
                        new DataOutputStream(bytes));
                sink.write(next.number() + ":" + Base64.getEncoder().encodeToString(bytes.toByteArray()));
            }
        }
    }

    void read(String piece) {
        int colon = piece.indexOf(':');
        byte[] bytes = Base64.getDecoder().decode(piece.substring(colon + 1));
        rowsRead.computeIfAbsent(Long.parseLong(piece, 0, colon, 10), number -> new ArrayList<>())
                .addAll(Arrays.asList(Tables.read(ByteBuffer.wrap(bytes))));
    }

    @Override
    public double[][] get(long number) {
        List<double[]> rows = rowsRead.get(number);
        if (rows == null) throw new JsonParseException("table " + number + " is missing");
        return tablesRead.computeIfAbsent(number, any -> rows.toArray(double[][]::new));
    }
}
