package sinew.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static sinew.format.testing.Contents.labelColumn;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.format.Format.Match;
import sinew.format.testing.Contents;
import sinew.format.testing.Examples;
import sinew.format.testing.Mutations;

class TextFormatTest {
    private static final String ROWS = "1.5,-2,0.25\n4,5.75,-6\n-7.5,8,900\n";
    private static final String CLEAN = "a,b,c\n" + ROWS;
    private static final double[][] VALUES = {{1.5, -2, 0.25}, {4, 5.75, -6}, {-7.5, 8, 900}};

    private final TextFormat text = new TextFormat();

    @TempDir
    Path folder;

    static Stream<String> variants() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\r\n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("\n", "\n\n,,\n \n"),
                CLEAN.replace("\n", "\n# 1,2,3\n"),
                CLEAN.replace(",", " , "),
                CLEAN.replace(",", "   "),
                CLEAN.replace(',', '|'),
                CLEAN.replace('-', '−'),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t').replace('.', ','),
                CLEAN.replace(',', ' ').replace('.', ','),
                CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
                "sep=,\nSubject 3, day 2\n\n" + CLEAN,
                "# a,b,c\n" + ROWS,
                "a,b,c\nmV,mV,mV\n" + ROWS,
                "a,b,c\n" + ROWS.replaceFirst("\n", "\na,b,c\n"),
                ",a,b,c\n0,1.5,-2,0.25\n1,4,5.75,-6\n2,-7.5,8,900\n",
                "a,b,c\n1,1.5,-2,0.25\n2,4,5.75,-6\n3,-7.5,8,900\n",
                "a,b,c,notes\n1.5,-2,0.25,\"two\nlines, \"\"quoted\"\"\"\n4,5.75,-6,5\" pad\n-7.5,8,900\n",
                CLEAN + "1,2",
                CLEAN + "1,2,",
                CLEAN + "1,2,-",
                CLEAN + "\0\0\0\0",
                CLEAN + "\nExported on Monday\n");
    }

    @ParameterizedTest
    @MethodSource("variants")
    void everyVariantGivesTheCleanResult(String variant) throws IOException {
        Contents contents = read(variant);
        assertThat(contents.frames()).isDeepEqualTo(VALUES);
        assertThat(contents.header().channelNames()).containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "ISO-8859-1,false"
    })
    void everyCommonEncodingIsRead(String charset, boolean marked) throws IOException {
        String table = (marked ? "\uFEFF" : "") + "fléchisseur (µV),label\n1.5,serré\n";
        Contents contents =
                Contents.read(text, Files.write(folder.resolve("a"), table.getBytes(Charset.forName(charset))));
        assertThat(contents.shape()).isEqualTo("1 x 1 in uV");
        assertThat(contents.header().channelNames()).containsExactly("fléchisseur");
        assertThat(contents.labels()).containsExactly("serré");
    }

    @Test
    void missingValuesWithinTheTableAreNaN() throws IOException {
        double nan = Double.NaN;
        assertArrayEquals(
                new double[][] {{nan, nan, 1}, {1, nan, 2}, {3, 4, nan}, {5, nan, 6}},
                read("a,b,c\n,,1\n1,NaN,2\n3,4,\n5,NA,6\n").frames());
    }

    @Test
    void numberedHeadingsAreToldFromSamples() throws IOException {
        assertThat(read("0,1,2,3\n5,-2,7,1\n").shape()).isEqualTo("1 x 4");
        assertThat(read("1,2,3,4\n5,6,7,8\n").shape()).isEqualTo("2 x 4");
    }

    @Test
    void labelsAreFoundByNameOrPlaceAndWholeNumbersLoseTheirDecimals() throws IOException {
        assertThat(read("a,Class,b\n5,1.0,2\n3,2.5,4\n").labels()).containsExactly("1", "2.5");
        assertThat(read("a,label\n5,01\n3,1\n4,1e0\n").labels()).containsExactly("01", "1", "1");
        assertThat(Contents.read(text, file("fist,1,2,\nrest,3,4,\n"), labelColumn("1"))
                        .labels())
                .containsExactly("fist", "rest");
        assertThat(Contents.read(text, file("7,2,\n3,4,\n"), labelColumn("last"))
                        .labels())
                .containsExactly("2", "4");
        assertThatThrownBy(() -> Contents.read(text, file(CLEAN), labelColumn("cue")))
                .hasMessageContainingAll("'cue'", "a, b, c");
    }

    @Test
    void aRateComesFromRegularTimesOfAKnownUnitOnly() throws IOException {
        assertThat(timed("time (s)", i -> String.format(Locale.ROOT, "%.4f", i / 2048.0))
                        .shape())
                .isEqualTo("3000 x 1 at 2048.0 Hz");
        assertThat(timed("Time_ms", i -> String.valueOf(5 * i)).shape()).isEqualTo("3000 x 1 at 200.0 Hz");
        assertThat(timed("time", i -> String.format(Locale.ROOT, "09:15:%06.3f", i / 100.0))
                        .shape())
                .isEqualTo("3000 x 1 at 100.0 Hz");
        assertThat(timed("time", i -> String.valueOf(i / 200.0)).shape()).isEqualTo("3000 x 1 at 200.0 Hz");
        for (double step : new double[] {0.05, 0.5, 1, 5}) {
            assertThat(timed("time", i -> String.valueOf(step * i)).allWarnings())
                    .contains("no rate", "no unit", "'time (ms)'", "--rate");
        }
        assertThat(timed("time_ms", i -> String.valueOf(i / 2 * 10)).allWarnings())
                .contains("no rate", "irregular");
        assertThat(timed("t [ms]", i -> String.valueOf(i < 100 ? i : i + 9)).allWarnings())
                .contains("jumps at line 102");
    }

    @Test
    void anAccentIsTheSameLabelHoweverItIsComposed() throws IOException {
        assertThat(read("a,label\n1,e\u0301\n2,é\n").labels()).containsExactly("é", "é");
    }

    @Test
    void openBciGivesItsExgColumns() throws IOException {
        Contents contents = read("""
                %OpenBCI Raw EXG Data
                %Number of channels = 2
                %Sample Rate = 250 Hz
                %Board = OpenBCI_GUI$BoardCytonSerial
                Sample Index, EXG Channel 0, EXG Channel 1, Accel Channel 0, Other, Analog Channel 0, Timestamp, Timestamp (Formatted)
                0.0, 61.5, -4.25, 0.04, 192.0, 0.0, 1.6E9, 2020-09-13 12:26:40.000
                1.0, 60.5, -3.25, 0.04, 192.0, 0.0, 1.6E9, 2020-09-13 12:26:40.000
                """);
        assertThat(contents.shape()).isEqualTo("2 x 2 at 250.0 Hz in uV");
        assertThat(contents.frames()[1]).containsExactly(60.5, -3.25);
    }

    @Test
    void channelsInDifferentVoltagesAreBroughtToTheFirst() throws IOException {
        assertThat(read("a [uV],b [mV]\n1,2\n").frames()[0]).containsExactly(1, 2000);
        assertThat(read("a（uV）,b（mV）\n1,2\n").frames()[0]).containsExactly(1, 2000);
    }

    @Test
    void errorsNameTheLineAndTheCause() {
        assertThatThrownBy(() -> read("1,x2,3\n" + ROWS)).hasMessageContainingAll("line 1", "'x2'", "not a number");
        assertThatThrownBy(() -> read(CLEAN + "1,2\n" + ROWS)).hasMessageContainingAll("line 5", "2 columns");
        assertThatThrownBy(() -> read(CLEAN + "1,2,3,4\n")).hasMessageContainingAll("line 5", "4 columns");
        assertThatThrownBy(() -> read("1,5;2\n1.234;3\n4;5\n")).hasMessageContainingAll("line 2", "decimal mark");
        assertThatThrownBy(() -> read("a,b\n\"1,234\",7\n5,6\n")).hasMessageContainingAll("line 2", "thousands");
        assertThatThrownBy(() -> read("a;b\n1.234;7\n512;6\n")).hasMessageContainingAll("line 2", "thousands");
        assertThatThrownBy(() -> read("a,b,c\n#DIV/0!,1,2\n" + ROWS)).hasMessageContainingAll("line 2", "#DIV/0!");
        assertThatThrownBy(() -> read("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> read("a,b,c\n")).hasMessageContaining("no rows of numbers");
        assertThatThrownBy(() -> read("1".repeat(2_000_000))).hasMessageContaining("longer than the limit");
        assertThatThrownBy(() -> read("a,".repeat(9000) + "\n" + "1,".repeat(9000)))
                .hasMessageContaining("the limit is 8192");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!,#DIV/0!,#DIV/0!", "1,#VALUE!,#VALUE!", "#WERT!,1,2", "#¡REF!,Err:502,#NV"})
    void aSpreadsheetsErrorIsNeitherAHeadingNorAComment(String row) {
        assertThatThrownBy(() -> read(row + "\n" + ROWS)).hasMessageContainingAll("line 1", "not a number");
        assertThatThrownBy(() -> read("a,b,c\n" + row + "\n" + ROWS)).hasMessageContaining("line 2");
        assertThatThrownBy(() -> read(CLEAN + row + "\n" + ROWS)).hasMessageContaining("line 5");
    }

    @Test
    void binaryFilesAreNotText() {
        byte[] noise = new byte[2048];
        new Random(1).nextBytes(noise);
        assertThat(text.match(noise)).isEqualTo(Match.NO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.tsv"})
    void whatIsWrittenReadsBackExactlyAndHoldsNoFormula(String name) throws IOException {
        Contents original = Examples.labelled(9000, 1259.259);
        Path file = original.write(text, folder.resolve(name));
        Contents back = Contents.read(text, file);
        assertArrayEquals(original.frames(), back.frames());
        assertThat(back.header()).isEqualTo(original.header());
        assertThat(back.labels()).isEqualTo(original.labels());
        assertThat(back.repetitions()).isEqualTo(original.repetitions());
        assertThat(Files.readString(file)).doesNotContainPattern("[,\t]\"?[=@]");
    }

    @Test
    void damageEndsInAResultOrAClearError() throws IOException {
        Mutations.assertSurvives(text, Examples.labelled(60, 200).write(text, folder.resolve("a.csv")), 500);
        Mutations.assertSurvives(text, file("# fs = 2 kHz\nt;a;b\nms;uV;uV\n0;1,5;2\n1;3;4\n"), 1000);
        Mutations.assertSurvives(text, file(ROWS.replace(',', ' ')), 500);
    }

    private Contents timed(String heading, IntFunction<String> time) throws IOException {
        return read(IntStream.range(0, 3000)
                .mapToObj(i -> time.apply(i) + ",7\n")
                .collect(Collectors.joining("", heading + ",a\n", "")));
    }

    private Contents read(String table) throws IOException {
        return Contents.read(text, file(table));
    }

    private Path file(String table) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), table);
    }
}
