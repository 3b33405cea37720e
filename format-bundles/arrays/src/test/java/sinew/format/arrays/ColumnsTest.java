package sinew.format.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.signals;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.format.ReadOptions;
import sinew.format.testing.Contents;

/** Which columns and variables are the EMG, and what is said of them. */
class ColumnsTest {
    private static final int ROWS = 200;
    private static final double[] A = noise(1);
    private static final double[] B = noise(2);
    private static final double[] OTHER = noise(3);
    private static final double[] SECONDS =
            IntStream.range(0, ROWS).mapToDouble(i -> i / 500.0).toArray();
    private static final double[] COUNTER =
            IntStream.range(0, ROWS).asDoubleStream().toArray();

    private final MatFormat mat = new MatFormat();
    private final Hdf5Format hdf5 = new Hdf5Format();

    @TempDir
    Path folder;

    @Test
    void aDescriptionGivesNamesAndUnits() throws IOException {
        Contents export = read(
                mat,
                mat(Map.of(
                        "Data",
                        table(A, B, OTHER),
                        "Description",
                        new String[] {"Grid (1)[mV]", "Grid (2)[uV]", "acquired data[ %(MVC)]"},
                        "SamplingFrequency",
                        2048.0)));
        assertThat(export.shape()).isEqualTo("200 x 2 at 2048.0 Hz in mV");
        assertThat(export.header().channelNames()).containsExactly("Grid (1)", "Grid (2)");
        assertThat(export.frames()[0]).containsExactly(A[0], B[0] * 0.001);
    }

    @Test
    void channelsAreNumberedAmongAllOfATablesColumns() throws IOException {
        Path file = mat(Map.of("data", table(COUNTER, A, B)));
        assertThat(read(mat, file).allWarnings()).contains("the channels are 2-3");
        assertThat(read(mat, file, ReadOptions.NONE.withChannels(List.of(2, 3))).frames()[1])
                .containsExactly(1, A[1], B[1]);
    }

    @Test
    void biopacStatesAnIntervalAndAUnitForEachColumn() throws IOException {
        Contents export = read(
                mat,
                mat(Map.of(
                        "data",
                        table(A, OTHER, B),
                        "labels",
                        new String[] {"left", "hand", "right"},
                        "units",
                        new String[] {"mV", "kg", "mV"},
                        "isi",
                        0.5,
                        "isi_units",
                        "ms")));
        assertThat(export.shape()).isEqualTo("200 x 2 at 2000.0 Hz in mV");
        assertThat(export.frames()).isDeepEqualTo(table(A, B));
    }

    @Test
    void delsysStatesARateForEachColumn() throws IOException {
        Contents export = read(
                mat,
                mat(Map.of(
                        "Data", table(A, OTHER, B),
                        "Channels", new String[] {"S1: EMG 1", "S1: ACC.X 1", "S2: EMG 2"},
                        "Fs", new double[] {1926, 148, 1926})));
        assertThat(export.shape()).isEqualTo("200 x 2 at 1926.0 Hz");
    }

    @Test
    void aCounterAndAClockAreToldByTheirValues() throws IOException {
        Path file = mat(Map.of("x", table(COUNTER, SECONDS, A, B)));
        Contents found = read(mat, file);
        assertThat(found.shape()).isEqualTo("200 x 2 at 500.0 Hz");
        assertThat(found.frames()).isDeepEqualTo(table(A, B));
        assertThat(found.allWarnings()).contains("columns 1-2");
        assertThat(read(mat, file, signals("1", "3")).shape()).isEqualTo("200 x 2 at 500.0 Hz");
    }

    @Test
    void aVariableForEachChannelIsTakenUnlessTheyMayBeTrials() throws IOException {
        Path file = mat(Map.of("EMG_CH1", A, "EMG_CH2", B, "EMG_Status", OTHER, "time", SECONDS));
        Contents found = read(mat, file);
        assertThat(found.shape()).isEqualTo("200 x 2 at 500.0 Hz");
        assertThat(found.header().channelNames()).containsExactly("EMG_CH1", "EMG_CH2");
        assertThat(found.frames()).isDeepEqualTo(table(A, B));
        assertThat(read(mat, file, signals("EMG_CH2", "EMG_CH1")).header().channelNames())
                .containsExactly("EMG_CH2", "EMG_CH1");
        assertThatThrownBy(() -> read(mat, mat(Map.of("emg_trial1", A, "emg_trial2", B))))
                .hasMessageContaining("--signals");
        assertThatThrownBy(() -> read(mat, mat(Map.of("rest", A, "fist", B)))).hasMessageContaining("--signals");
    }

    @Test
    void variablesAreInTheOrderOfTheirNumbersAndTheirSensorsTell() throws IOException {
        Path file = folder.resolve("plux.h5");
        try (WritableHdfFile out = HdfFile.write(file)) {
            WritableGroup raw = out.putGroup("raw");
            raw.putDataset("channel_10", B).putAttribute("sensor", "EMG");
            raw.putDataset("channel_2", A).putAttribute("sensor", "EMG");
            raw.putDataset("channel_3", OTHER).putAttribute("sensor", "XYZ");
            raw.putDataset("nSeq", COUNTER);
            out.putGroup("settings").putAttribute("sampling rate", "1 kHz");
        }
        Contents found = read(hdf5, file);
        assertThat(found.shape()).isEqualTo("200 x 2 at 1000.0 Hz");
        assertThat(found.frames()).isDeepEqualTo(table(A, B));
        assertThat(found.allWarnings()).contains("channel_3", "nSeq");
    }

    /** Both files hold the same made-up table, written by HDF5 2.2. The second came of the command in the message. */
    @Test
    void theFifthLayoutIsNamedWithAWayOut() throws IOException {
        assertThatThrownBy(() -> read(hdf5, Path.of("src/test/resources/layout-5.h5")))
                .hasMessageContainingAll("layout version 5", "h5repack --low=0 --high=2")
                .hasMessageNotContaining("damaged");
        assertThat(read(hdf5, Path.of("src/test/resources/layout-5-repacked.h5"))
                        .frames()[299])
                .containsExactly(-108, 36, -54);
    }

    private static double[] noise(int seed) {
        return new Random(seed).doubles(ROWS, -1, 1).toArray();
    }

    private static double[][] table(double[]... columns) {
        return IntStream.range(0, ROWS)
                .mapToObj(row -> Arrays.stream(columns)
                        .mapToDouble(column -> column[row])
                        .toArray())
                .toArray(double[][]::new);
    }

    private Path mat(Map<String, Object> variables) throws IOException {
        Path file = Files.createTempFile(folder, "made", ".mat");
        Mat5Variables.write(variables, file);
        return file;
    }
}
