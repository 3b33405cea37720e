package sinew.format.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.signals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.format.Format.Match;
import sinew.format.testing.Contents;
import sinew.format.testing.Mutations;
import sinew.format.testing.Zips;
import sinew.format.text.TextFormat;
import sinew.testsupport.Shared;

class XlsxFormatTest {
    private final XlsxFormat xlsx = new XlsxFormat(new TextFormat());
    private final Map<String, byte[]> parts = new HashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder links = new StringBuilder();

    @TempDir
    Path folder;

    private void part(String name, String type, String xml) {
        parts.put("xl/" + name + ".xml", xml.getBytes(UTF_8));
        links.append(
                "<Relationship Id='" + name + "' Type='relationships/" + type + "' Target='/xl/" + name + ".xml'/>");
    }

    private void sheet(String name, String rows) {
        part(
                name,
                "worksheet",
                "<x:worksheet xmlns:x='main' xmlns='main'><x:sheetData>" + rows + "</x:sheetData></x:worksheet>");
        sheets.append("<sheet name='" + name + "' r:id='" + name + "'/>");
    }

    private static String row(Object... cells) {
        var row = new StringBuilder("<row>");
        for (Object cell : cells) {
            row.append(
                    cell instanceof String text
                            ? text.startsWith("<c") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>"
                            : "<c><v>" + cell + "</v></c>");
        }
        return row + "</row>";
    }

    private static String rows(IntFunction<String> row) {
        return IntStream.range(0, 40).mapToObj(row).collect(Collectors.joining());
    }

    private static double noise(int i) {
        return (i * 7919 % 201 - 100) / 8.0;
    }

    private Path file() throws IOException {
        parts.put(
                "xl/workbook.xml",
                ("<workbook xmlns:r='links'><sheets>" + sheets + "</sheets></workbook>").getBytes(UTF_8));
        parts.put("xl/_rels/workbook.xml.rels", ("<Relationships>" + links + "</Relationships>").getBytes(UTF_8));
        return Files.write(folder.resolve("a.xlsx"), Zips.of(parts));
    }

    /** A title, empty rows and an empty column; shared texts, one of them in runs; times of day; a formula. */
    private Path export() throws IOException {
        part(
                "texts",
                "sharedStrings",
                "<sst><si><t>time</t></si><si><r><t>flex</t></r><r><t xml:space='preserve'>or (mV)</t></r>"
                        + "<rPh><t>no</t></rPh></si><si><t>label</t></si><si><t>fist,\n\"tight\"</t></si></sst>");
        part(
                "styles",
                "styles",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='hh:mm:ss.000'/>"
                        + "<numFmt numFmtId='165' formatCode='[Red]0.0 \"days\"'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
        sheet(
                "Trial",
                row("Exported by the lab")
                        + "<row r='4'><c r='B4' t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='inlineStr'><is><t>extensor (mV)</t></is></c>"
                        + "<c t='s'><v>2</v></c></row>"
                        + rows(i -> row(
                                "<c r='B" + (5 + i) + "' s='1'><v>" + (45_000.5 + i / 500.0 / 86_400) + "</v></c>",
                                "<c s='2'><f>1+1</f><v>" + noise(i) + "</v></c>",
                                i == 20 ? "<c s='2'/>" : noise(i + 1),
                                "<c t='s'><v>3</v></c>")));
        return file();
    }

    @Test
    void theSmallestWorkbookHasItsKnownValues() throws IOException {
        Path file = Shared.path("data/misread/workbook.xlsx");
        Path copy = Files.copy(file, folder.resolve("a.xlsx"));
        assertThat(Contents.match(xlsx, copy)).isEqualTo(Match.SIGNATURE);
        assertThat(read(xlsx, copy).shape()).isEqualTo("200 x 2 at 1000.0 Hz in mV");
        assertThat(read(xlsx, copy).frames()[0]).containsExactly(0.0017, 0.068);
    }

    @Test
    void anExportIsReadAsItIsShown() throws IOException {
        Contents trial = read(xlsx, export());
        assertThat(trial.shape()).isEqualTo("40 x 2 at 500.0 Hz in mV");
        assertThat(trial.header().channelNames()).containsExactly("flexor", "extensor");
        assertThat(trial.frames()[39]).containsExactly(noise(39), noise(40));
        assertThat(trial.frames()[20]).containsExactly(noise(20), Double.NaN);
        assertThat(trial.labels()).containsOnly("fist, \"tight\"");
    }

    @Test
    void theSheetOfEmgIsFoundAndItsRateAmongTheNotes() throws IOException {
        sheet("Info", row("Age", 34) + row("Sampling rate", 2000) + row("Weight", 70));
        sheet("Empty", "");
        sheet("Glove", row("a", "b") + rows(i -> row(noise(i), 1)));
        sheet("Data", row("EMG 1") + rows(i -> row(noise(i))));
        Contents found = read(xlsx, file());
        assertThat(found.shape()).isEqualTo("40 x 1 at 2000.0 Hz");
        assertThat(found.allWarnings()).contains("'Data' was read, and not Info, Glove", "from the sheet 'Info'");
        assertThat(read(xlsx, file(), signals("glove", "b")).frames()[0]).containsExactly(1);
    }

    @Test
    void aColumnNamedLikeTheOnlySheetCanBeChosen() throws IOException {
        sheet("EMG", row("EMG 2", "EMG") + rows(i -> row(noise(i), noise(i + 1))));
        assertThat(read(xlsx, file(), signals("EMG")).header().channelNames()).containsExactly("EMG");
    }

    @Test
    void amongSheetsThatAreAlikeTheUserChooses() {
        for (String name : List.of("Left", "Right")) sheet(name, rows(i -> row(noise(i), noise(i + 1))));
        assertThatThrownBy(() -> read(xlsx, file())).hasMessageContainingAll("Left, Right", "--signals");
    }

    @Test
    void aDocumentTypeAndAHugeTagAreRefused() throws IOException {
        sheet("Data", "<!--" + "x".repeat(2 << 20) + "-->");
        assertThatThrownBy(() -> read(xlsx, file())).hasMessageContaining("over 1 MB");
        Path secret = Files.writeString(folder.resolve("secret.txt"), "7");
        parts.put(
                "xl/Data.xml",
                ("<!DOCTYPE a [<!ENTITY b SYSTEM '" + secret.toUri() + "'>]><a>" + rows(i -> row("&b;")) + "</a>")
                        .getBytes(UTF_8));
        assertThatThrownBy(() -> read(xlsx, file())).hasMessageContaining("damaged");
    }

    @Test
    void damageEndsInAResultOrAClearError() throws IOException {
        Path file = export();
        for (String part : List.of("xl/Trial.xml", "xl/texts.xml", "xl/styles.xml")) {
            Mutations.assertSurvives(xlsx, file, parts.get(part), damaged -> Zips.of(parts, part, damaged), 150);
        }
    }
}
