package sinew.core.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;

/**
 * The bytes of a file that a stage's settings name, as they were when it was chosen. They are held as a table, so that
 * they are stored wherever a calibration is, and only once. Two are equal if their hashes are.
 */
public final class PinnedFile {
    private static final int LARGEST_MEGABYTES = 512;

    /** A double holds any whole number of this many bytes exactly. */
    private static final int BYTES_IN_A_VALUE = 6;

    private static final int VALUES_IN_A_ROW = 4096;
    private static final int BYTES_IN_A_ROW = BYTES_IN_A_VALUE * VALUES_IN_A_ROW;

    /** By hash. A file that is chosen again shares its table, which a store then knows. */
    private static final Map<String, Reference<double[][]>> TABLES = new HashMap<>();

    private static final Map<String, Path> COPIES = new HashMap<>();

    private final String sha256;
    private final int size;
    private final double[][] table;

    /** As it was stored. The table is checked against the hash before it is used. */
    public PinnedFile(String sha256, int size, double[][] table) {
        this.sha256 = sha256;
        this.size = size;
        this.table = table;
    }

    /** Empty if there is no such file, which is for the plug-in to say. */
    public static Optional<PinnedFile> read(String name) {
        Optional<Path> file = existing(name);
        if (file.isEmpty()) return Optional.empty();
        try {
            if (Files.size(file.get()) > (long) LARGEST_MEGABYTES << 20) {
                throw new BadInputException(name + " is over " + LARGEST_MEGABYTES + " MB, which is too large to keep");
            }
            byte[] bytes = Files.readAllBytes(file.get());
            String hash = Sha256.of(bytes);
            return Optional.of(new PinnedFile(hash, bytes.length, sharedTable(hash, bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String sha256() {
        return sha256;
    }

    /** In bytes. */
    public int size() {
        return size;
    }

    public double[][] table() {
        return table;
    }

    /** True if there is a file of that name with other bytes. */
    public boolean differsFrom(String name) {
        return existing(name).filter(file -> !isAt(file)).isPresent();
    }

    /** A file with these bytes: the one of that name, or else a copy that lasts as long as the process. */
    String locate(String name) throws IOException {
        if (existing(name).filter(this::isAt).isPresent()) return name;
        // The name may come from another system, or from a stranger.
        String last = name.replaceFirst("(?s).*[/\\\\]", "").replaceAll("[^\\w.-]|^\\.*$", "_");
        synchronized (COPIES) {
            Path copy = COPIES.get(sha256 + last);
            if (copy == null || !isAt(copy)) {
                copy = copyAs(last, bytes(name));
                COPIES.put(sha256 + last, copy);
            }
            return copy.toString();
        }
    }

    private static Path copyAs(String name, byte[] bytes) throws IOException {
        Path scratch = Path.of(System.getProperty("sinew.scratch", System.getProperty("java.io.tmpdir")));
        Path folder = Files.createTempDirectory(Files.createDirectories(scratch), "kept-");
        Path copy = Files.write(folder.resolve(name), bytes);
        folder.toFile().deleteOnExit();
        copy.toFile().deleteOnExit();
        return copy;
    }

    private boolean isAt(Path file) {
        try {
            return Files.size(file) == size && Sha256.of(file).equals(sha256);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static Optional<Path> existing(String name) {
        try {
            return Optional.of(Path.of(name)).filter(Files::isRegularFile);
        } catch (InvalidPathException ofAnotherSystem) {
            return Optional.empty();
        }
    }

    private static double[][] sharedTable(String hash, byte[] bytes) {
        synchronized (TABLES) {
            TABLES.values().removeIf(table -> table.refersTo(null));
            double[][] known = TABLES.containsKey(hash) ? TABLES.get(hash).get() : null;
            double[][] table = known == null ? pack(bytes) : known;
            TABLES.put(hash, new WeakReference<>(table));
            return table;
        }
    }

    private static double[][] pack(byte[] bytes) {
        double[][] rows = new double[(bytes.length + BYTES_IN_A_ROW - 1) / BYTES_IN_A_ROW][];
        for (int r = 0, at = 0; r < rows.length; r++) {
            rows[r] = new double[Math.min(VALUES_IN_A_ROW, 1 + (bytes.length - at - 1) / BYTES_IN_A_VALUE)];
            for (int v = 0; v < rows[r].length; v++) {
                long value = 0;
                for (int b = 0; b < BYTES_IN_A_VALUE && at < bytes.length; b++) {
                    value |= (bytes[at++] & 0xFFL) << (Byte.SIZE * b);
                }
                rows[r][v] = (double) value;
            }
        }
        return rows;
    }

    private byte[] bytes(String name) {
        boolean plausible = size >= 0 && size <= (long) table.length * BYTES_IN_A_ROW;
        byte[] bytes = new byte[plausible ? size : 0];
        int at = 0;
        for (double[] row : table) {
            for (double value : row) {
                for (int b = 0; b < BYTES_IN_A_VALUE && at < bytes.length; b++) {
                    bytes[at++] = (byte) ((long) value >> (Byte.SIZE * b));
                }
            }
        }
        if (Sha256.of(bytes).equals(sha256)) return bytes;
        throw new BadInputException("the kept copy of " + name + " is damaged: its SHA-256 differs");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PinnedFile file && sha256.equals(file.sha256);
    }

    @Override
    public int hashCode() {
        return sha256.hashCode();
    }

    @Override
    public String toString() {
        return sha256;
    }
}
