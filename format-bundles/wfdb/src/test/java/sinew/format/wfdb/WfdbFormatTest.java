package sinew.format.wfdb;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.signals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.format.Format.Match;
import sinew.api.format.ReadOptions;
import sinew.format.testing.Contents;
import sinew.format.testing.Mutations;
import sinew.testsupport.Shared;

class WfdbFormatTest {
    private final WfdbFormat wfdb = new WfdbFormat();

    @TempDir
    Path folder;

    private Path header(String name, String... lines) throws IOException {
        return Files.writeString(folder.resolve(name + ".hea"), String.join("\r\n", lines));
    }

    private void samples(String name, String hex) throws IOException {
        Files.write(folder.resolve(name), HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    private static double[] flat(Contents contents) {
        return Arrays.stream(contents.frames()).flatMapToDouble(Arrays::stream).toArray();
    }

    @Test
    void aRecordLikePhysioNetsHasItsKnownValuesAlsoAsNotepadSavesIt() throws IOException {
        Path file = Shared.path("data/misread/wfdb.hea");
        Files.copy(file.resolveSibling("wfdb.dat"), folder.resolve("wfdb.dat"));
        String text = "# Made for a test\r\n" + Files.readString(file).replace("\n", "\r\n");
        Path marked = Files.writeString(folder.resolve("marked.hea"), "\uFEFF" + text);
        for (Path header : new Path[] {file, marked, Files.writeString(folder.resolve("wide.hea"), text, UTF_16)}) {
            assertThat(Contents.match(wfdb, header)).isEqualTo(Match.EXACT);
            Contents record = read(wfdb, header);
            assertThat(record.shape()).isEqualTo("200 x 2 at 2048.0 Hz in mV");
            assertThat(record.frames()[0]).containsExactly(0.0249, -0.0122);
            assertThat(record.header().channelNames()).containsExactly("F1", "F2");
            assertThat(record.warnings()).isEmpty();
        }
    }

    /** The bytes are worked out by hand from the specification: 5, -2, a missing sample, and 100. */
    @ParameterizedTest
    @CsvSource({
        "16, 0500 feff 0080 6400",
        "61, 0005 fffe 8000 0064",
        "24, 050000 feffff 000080 640000",
        "32, 05000000 feffffff 00000080 64000000",
        "80, 85 7e 00 e4",
        "160, 0580 fe7f 0000 6480",
        "212, 05f0fe 000864",
        "310, 0a00fc87 c800",
        "311, 05f80f20 6400"
    })
    void everyPackingIsRead(int format, String hex) throws IOException {
        samples("a.dat", hex);
        assertThat(flat(read(wfdb, header("a", "a 1 1000", "a.dat " + format + " 1"))))
                .containsExactly(5, -2, NaN, 100);
    }

    @Test
    void differencesAreSummedFromTheInitialValue() throws IOException {
        samples("a.dat", "00 80 05");
        assertThat(flat(read(wfdb, header("a", "a 1 1000", "a.dat 8 1 12 0 300"))))
                .containsExactly(300, 172, 177);
    }

    @Test
    void gainsBaselinesAndUnitsApplyAcrossSeveralFiles() throws IOException {
        samples("a.dat", "ffff 1e00 1e00 3200 3200");
        samples("b.dat", "8a 94");
        Contents record = read(
                wfdb,
                header(
                        "a",
                        "a 3 2e3/50(0) 2 10:00:00 01/01/2020",
                        "a.dat 16+2 2.0e1(-10)/uV 16 7 30 0 0 flexor carpi 1",
                        "a.dat 16+2 0 16 10 30 0 0 extensor",
                        "b.dat\t80\t1e6/V\tbiceps"));
        assertThat(record.shape()).isEqualTo("2 x 3 at 2000.0 Hz in uV");
        assertThat(record.header().channelNames()).containsExactly("flexor carpi 1", "extensor", "biceps");
        assertThat(flat(record)).containsExactly(new double[] {2, 100, 10, 3, 200, 20}, within(1e-9));
    }

    @Test
    void theEmgIsTakenAtItsOwnRateAndASkewIsUndone() throws IOException {
        samples("a.dat", "81 82 8a 83 84 8b 85 86 8c");
        Path header = header("a", "a 2 100 3", "a.dat 80x2 1 8 0 0 0 0 EMG", "a.dat 80:1 1/deg 8 0 0 0 0 knee");
        assertThat(read(wfdb, header).shape()).isEqualTo("6 x 1 at 200.0 Hz in mV");
        assertThat(flat(read(wfdb, header))).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(read(wfdb, header).allWarnings()).contains("knee");
        assertThat(flat(read(wfdb, header, signals("knee")))).containsExactly(11, 12, NaN);
    }

    @Test
    void segmentsFollowEachOtherWithTheirOwnGainsAndAnEmptyOneIsAGap() throws IOException {
        samples("a.dat", "81 82 83 84");
        header("layout", "layout 2 100 0", "~ 0 1 8 0 0 0 0 EMG1", "~ 0 1 8 0 0 0 0 EMG2");
        header("one", "one 2 100 2", "a.dat 80 1 8 0 0 0 0 EMG2", "a.dat 80 1 8 0 0 0 0 EMG1");
        header("two", "two 1 100 1", "a.dat 80 2 8 0 0 0 0 EMG2");
        Path header = header("all", "all/5 2 100 54", "layout 0", "one 2", "two 1", "~ 50", "two 1");
        assertThat(Contents.match(wfdb, header)).isEqualTo(Match.EXACT);
        assertThat(flat(read(wfdb, header))).containsExactly(2, 1, 4, 3, NaN, 0.5, NaN, 0.5);
        assertThat(Contents.gaps(wfdb, header, ReadOptions.NONE)).containsExactly(3);
    }

    @Test
    void whatIsWrongWithTheSamplesIsNamed() throws IOException {
        samples("a.dat", "81 82 83");
        assertThat(read(wfdb, header("a", "a 1 100 5", "a.dat 80")).allWarnings())
                .contains("after 3 of its 5");
        assertThat(read(wfdb, header("a", "a 1 100 3", "a.dat 80 1 8 0 1 7")).allWarnings())
                .contains("checksums");
        assertThat(read(wfdb, header("a", "a 1 100 3", "a.dat 80 1 8 0 1 6")).warnings())
                .isEmpty();
        assertThatThrownBy(() -> read(wfdb, header("a", "a 1 100", "b.dat 16")))
                .hasMessageContaining("needs the file 'b.dat'");
        assertThatThrownBy(() -> read(wfdb, header("a", "a 1 100", "a.dat 516")))
                .hasMessageContainingAll("FLAC", "xform");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2 3\n4 16 5\n", "rest 8 200\nrest 16 3\n", "0.5 2 3\n1.5e3 16 5\n", "a,b\n1,2\n"})
    void aTableIsNotTakenForAHeader(String text) {
        assertThat(wfdb.match(text.getBytes(UTF_8))).isLessThanOrEqualTo(Match.POSSIBLE);
    }

    @Test
    void damageEndsInAResultOrAClearError() throws IOException {
        samples("a.dat", "05f0fe000864".repeat(20));
        String[] lines = {"a 2 100 20", "a.dat 212x2 10(3)/mV 12 0 5 11 0 EMG", "a.dat 212:1 1/uV 12 0 0 0 0 other"};
        Mutations.assertSurvives(wfdb, header("a", lines), 600);
        header("a", lines);
        Mutations.assertSurvives(wfdb, header("all", "all/3 2 100 45", "a 20", "~ 5", "a 20"), 200);
    }
}
