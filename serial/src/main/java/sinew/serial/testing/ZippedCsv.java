package sinew.serial.testing;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads a public recording without the format plug-ins. */
public final class ZippedCsv {
    private ZippedCsv() {}

    /** The rows of a table of plain numbers, each multiplied by {@code scale}. */
    public static double[][] read(Path zip, String entry, double scale) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            return Files.readAllLines(files.getPath(entry)).stream()
                    .map(row -> Arrays.stream(row.split(",", -1))
                            .mapToDouble(field -> Double.parseDouble(field) * scale)
                            .toArray())
                    .toArray(double[][]::new);
        }
    }
}
