package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** The formats that need more of Sinew than a file's bytes: a file beside it, a zip, another format or settings. */
class BinaryFormatsTest {
    @TempDir
    Path folder;

    @Test
    void oneSignalGivesTheSameFeaturesInEveryFormat() throws Exception {
        Path data = Files.createDirectory(folder.resolve("data"));
        for (String name : List.of("analog.c3d", "arrays.npz", "workbook.xlsx")) {
            Files.copy(Shared.path("data/misread/" + name), data.resolve(name));
        }
        List<String> rows = features("data").succeeded().out().lines().skip(1).toList();
        assertThat(rows).hasSize(3);
        assertThat(rows.stream()
                        .map(row -> Math.round(1e6 * Double.parseDouble(row.substring(row.lastIndexOf(',') + 1))))
                        .collect(Collectors.toSet()))
                .hasSize(1);
    }

    @Test
    void aWfdbRecordCountsOnceAndItsSamplesAreRawBinaryToo() throws Exception {
        String record = Shared.path("data/misread") + "/wfdb.";
        String[] millivolts =
                features(record + "*", "--window", "97.66").succeeded().out().split("[,\n]", 0);
        String[] counts = features(
                        record + "dat", "--window", "97.66", "--rate", "2048", "--format", "raw:type=int16,channels=2")
                .succeeded()
                .out()
                .split("[,\n]", 0);
        assertThat(millivolts).hasSize(6);
        assertThat(Double.parseDouble(counts[5])).isCloseTo(10_000 * Double.parseDouble(millivolts[5]), within(1e-6));
    }

    private Result features(String... more) throws Exception {
        return new Sinew(folder)
                .run(Stream.concat(Stream.of("features", "--filter", "none", "--features", "rms"), Stream.of(more))
                        .toArray(String[]::new));
    }
}
