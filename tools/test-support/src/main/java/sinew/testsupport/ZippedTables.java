package sinew.testsupport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the {@linkplain Shared shared} zips of plain CSV files, for tests that cannot use the format plug-ins. */
public final class ZippedTables {
    private ZippedTables() {}

    /** The tables whose whole names match a regular expression, in the order of their names. */
    public static Map<String, double[][]> read(String zip, String names) {
        Map<String, double[][]> tables = new TreeMap<>();
        try (ZipFile file = new ZipFile(Shared.path(zip).toFile())) {
            for (ZipEntry entry : Collections.list(file.entries())) {
                if (!entry.getName().matches(names)) continue;
                String text = new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                tables.put(entry.getName(), text.lines().map(ZippedTables::row).toArray(double[][]::new));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (tables.isEmpty()) throw new IllegalArgumentException(zip + " has nothing like " + names);
        return tables;
    }

    /** One table, with each number multiplied by {@code scale}. */
    public static double[][] scaled(String zip, String name, double scale) {
        double[][] table = read(zip, Pattern.quote(name)).values().iterator().next();
        for (double[] row : table) Arrays.setAll(row, i -> row[i] * scale);
        return table;
    }

    private static double[] row(String line) {
        return Arrays.stream(line.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
