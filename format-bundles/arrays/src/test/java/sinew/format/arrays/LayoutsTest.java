package sinew.format.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.format.testing.Contents.labelColumn;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.signals;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sinew.api.format.Format;
import sinew.format.testing.Contents;
import sinew.format.testing.Examples;
import sinew.format.testing.Mutations;

class LayoutsTest {
    private final MatFormat mat = new MatFormat();
    private final Hdf5Format hdf5 = new Hdf5Format();
    private final NpyFormat npy = new NpyFormat();

    @TempDir
    Path folder;

    static Stream<Format> formats() {
        return Stream.of(new MatFormat(), new Hdf5Format(), new NpyFormat());
    }

    @Test
    void deltasRepetitionsAreCountedWithinEachClass() throws IOException {
        float[][] table = new float[12_000][65];
        for (int row = 0; row < table.length; row++) table[row][64] = row < 8000 ? 3 : 4;
        Path file = folder.resolve("P01_01.h5");
        Hdf5File.write(Map.of("P01_01", table), file);
        Contents day = read(hdf5, file);
        assertThat(day.shape()).isEqualTo("12000 x 64");
        assertThat(IntStream.of(0, 3999, 4000, 7999, 8000)
                        .mapToObj(row ->
                                day.labels().get(row) + "/" + day.repetitions().get(row)))
                .containsExactly("3/1", "3/1", "3/2", "3/2", "4/1");
        assertThat(read(hdf5, file, labelColumn("last")).repetitions()).isEqualTo(day.repetitions());
    }

    @Test
    void ninaProsVectorsMayBeAFewSamplesOff() throws IOException {
        Path file = mat(Map.of(
                "emg",
                new double[500][16],
                "restimulus",
                filled(499, 3),
                "rerepetition",
                filled(502, 2),
                "stimulus",
                filled(500, 4),
                "repetition",
                filled(500, 1)));
        Contents corrected = read(mat, file);
        assertThat(corrected.shape()).isEqualTo("499 x 16");
        assertThat(corrected.labels().get(0) + "/" + corrected.repetitions().get(0))
                .isEqualTo("3/2");
        assertThat(corrected.allWarnings()).contains("restimulus has 499 samples and emg has 500");
        Contents cued = read(mat, file, labelColumn("stimulus"));
        assertThat(cued.labels().get(0) + "/" + cued.repetitions().get(0)).isEqualTo("4/1");
        assertThatThrownBy(() -> read(mat, mat(Map.of("emg", new double[500][2], "label", filled(400, 1)))))
                .hasMessageContaining("do not belong together");
    }

    @Test
    void theUserChoosesBetweenTablesThatCouldBothBeTheEmg() throws IOException {
        Path file = mat(Map.of("left", new double[100][4], "right", new double[2][100], "Fs", 250.0));
        assertThatThrownBy(() -> read(mat, file))
                .hasMessageContainingAll("left (100 x 4)", "right (2 x 100)", "--signals");
        Contents right = read(mat, file, signals("right"));
        assertThat(right.shape()).isEqualTo("100 x 2 at 250.0 Hz");
        assertThat(right.allWarnings()).contains("channels by samples");
    }

    @Test
    void attributesGiveTheRateAndUnit() throws IOException {
        Path file = folder.resolve("grouped.h5");
        try (WritableHdfFile out = HdfFile.write(file)) {
            WritableDataset data = out.putGroup("day1").putDataset("data", new short[100][4]);
            data.putAttribute("units", "microvolts");
            data.putAttribute("fs", 2000);
        }
        assertThat(read(hdf5, file).shape()).isEqualTo("100 x 4 at 2000.0 Hz in uV");
    }

    @Test
    void numpysOrdersAndTypesAreHonoured() throws IOException {
        assertThat(read(npy, npy("'>i2'", "True", "\0\1\0\2\377\377\0\4")).frames())
                .isDeepEqualTo(new double[][] {{1, -1}, {2, 4}});
        assertThat(read(npy, npy("'<f2'", "False", "\0\074\0\300\0\070\0\0")).frames())
                .isDeepEqualTo(new double[][] {{1, -2}, {0.5, 0}});
        assertThatThrownBy(() -> read(npy, npy("'|O'", "False", ""))).hasMessageContaining("objects");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void whatIsWrittenReadsBackExactly(Format format) throws IOException {
        Contents original = Examples.labelled(100, 1259.259);
        Path file = original.write(format, folder.resolve("out"));
        Contents back = read(format, file);
        assertThat(Contents.match(format, file)).isNotEqualTo(Format.Match.NO);
        assertThat(back.frames()).isDeepEqualTo(original.frames());
        if (format.omissions(original.header()).isEmpty())
            assertThat(back).usingRecursiveComparison().isEqualTo(original);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aFileThatIsCutShortSaysSo(Format format) throws IOException {
        Path file = Examples.labelled(100, 200).write(format, folder.resolve("out"));
        byte[] whole = Files.readAllBytes(file);
        for (int length : new int[] {20, whole.length / 2, whole.length - 16}) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> read(format, file)).as("%d bytes", length).hasMessageContaining("cut short");
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void damageEndsInAResultOrAClearError(Format format) throws IOException {
        Mutations.assertSurvives(format, Examples.labelled(40, 200).write(format, folder.resolve("out")), 300);
    }

    private static double[] filled(int length, double value) {
        return IntStream.range(0, length).mapToDouble(i -> value).toArray();
    }

    private Path mat(Map<String, Object> variables) throws IOException {
        Path file = Files.createTempFile(folder, "made", ".mat");
        Mat5Variables.write(variables, file);
        return file;
    }

    private Path npy(String type, String fortran, String numbers) throws IOException {
        String header = "{'descr': " + type + ", 'fortran_order': " + fortran + ", 'shape': (2, 2), }\n";
        String whole = "\223NUMPY\1\0" + (char) header.length() + "\0" + header + numbers;
        return Files.writeString(folder.resolve("made.npy"), whole, StandardCharsets.ISO_8859_1);
    }
}
