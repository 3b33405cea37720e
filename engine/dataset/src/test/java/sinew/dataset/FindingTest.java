package sinew.dataset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;

class FindingTest extends InFolder {
    private static final String ROW = "a;1";

    @Test
    void capturesSortNaturallyAndANameUsedTwiceMustMatchTwice() throws IOException {
        write("sub1.zip", zip("day10/D10M1.tab", ROW, "day2/D2M3.tab", ROW, "day2/D7M3.tab", ROW));
        try (Dataset found = datasets.find("sub{subject}.zip/day{session}/D{session}M{label}.tab", folder, PLAIN)) {
            assertThat(found.files())
                    .extracting(DataFile::name)
                    .containsExactly("sub1.zip/day2/D2M3.tab", "sub1.zip/day10/D10M1.tab");
            assertThat(found.files().get(0).captures())
                    .isEqualTo(Map.of(Capture.SUBJECT, "1", Capture.SESSION, "2", Capture.LABEL, "3"));
            assertThat(found.sessions("1")).containsExactly("2", "10");
        }
        write("4_4.tab", ROW);
        write("4_5.tab", ROW);
        assertThat(names("{label}_{label}.tab", PLAIN)).containsExactly("4_4.tab");
    }

    @Test
    void aZipThatIsNotSelectedIsNeverOpened() throws IOException {
        write("s01.zip", zip("x.tab", ROW));
        write("s02.zip", "no zip at all");
        assertThat(names("s{subject}.zip/*", options("--subjects", "1"))).containsExactly("s01.zip/x.tab");
        refused(() -> names("s{subject}.zip/*", PLAIN), "s02.zip", "no zip");
    }

    @Test
    void aFormatThatYieldsIsReadOnlyFromFoldersWithoutOtherRecordings() throws IOException {
        Datasets both = Datasets.of(List.of(new TableFormat(), new TableFormat() {
            @Override
            public List<String> extensions() {
                return List.of("sheet");
            }

            @Override
            public boolean yieldsInFolders() {
                return true;
            }
        }));
        write("d/day1/1.tab", ROW);
        write("d/notes/subjects.sheet", ROW);
        for (String pattern : List.of("d", "d/{session}")) {
            warnings.clear();
            try (Dataset found = both.find(pattern, folder, PLAIN)) {
                assertThat(found.files()).extracting(DataFile::name).containsExactly("d/day1/1.tab");
                found.warnOfAbsent(warnings::add);
                found.open(found.files().get(0), warnings::add).close();
                assertThat(warnings).singleElement().asString().contains("passed over", "d/notes/subjects.sheet");
            }
        }
        try (Dataset alone = both.find("d/notes", folder, PLAIN);
                Dataset asked = both.find("d", folder, options("--format", "sheet"))) {
            assertThat(alone.files()).extracting(DataFile::name).containsExactly("d/notes/subjects.sheet");
            assertThat(asked.files()).extracting(DataFile::name).containsExactly("d/notes/subjects.sheet");
        }
    }

    @Test
    void aFolderMeansTheRecordingsWithinItWithoutJunk() throws IOException {
        write("d/set.zip", zip("b\\2.tab", ROW, "__MACOSX/b/2.tab", ROW, "._1.tab", ROW, "../out.tab", ROW));
        write("d/1.tab", ROW);
        write("d/photo.jpg", ROW);
        write("d/README.tab", ROW);
        assertThat(names("d", PLAIN)).containsExactly("d/1.tab", "d/set.zip/b/2.tab");
        assertThat(names("d/*.tab", PLAIN)).containsExactly("d/1.tab");
    }

    @Test
    void aNameThatExistsIsNoPattern() throws IOException {
        write("a{b} (1).tab", ROW);
        assertThat(datasets.find(folder + "/a{b} (1).tab")).containsExactly(folder.resolve("a{b} (1).tab"));
    }

    @Test
    void noMatchSaysHowFarItCameAndWhatIsThere() throws IOException {
        write("day1/trial1.tab", ROW);
        refused(() -> names("day{session}/D{session}.tab", PLAIN), "no D1.tab in day1", "holds trial1.tab");
        refused(() -> names("day{session}/*", options("--sessions", "4")), "--sessions 4 leaves out 1");
        refused(() -> names("day1/*", options("--subjects", "4")), "{subject}");
        refused(() -> names("day{day}/*", PLAIN), "{day}", "{session}");
        refused(() -> names("day1/trial1.tab/x", PLAIN), "not a folder");
        refused(() -> names("missing.tab", PLAIN), "missing.tab was not found");
    }

    @Test
    void aGzippedFileInANestedZipIsCopiedOnlyWhileItIsOpen() throws IOException {
        write("a.zip", zip("b.zip", zip("c.tab.gz", gzip("a;7".getBytes(UTF_8), 1))));
        List<Path> copies = new ArrayList<>();
        Datasets randomAccess = Datasets.of(List.of(new TableFormat() {
            @Override
            public Recording open(Source source, ReadOptions options) throws IOException {
                assertThat(source.name()).isEqualTo("c.tab");
                copies.add(source.file());
                return super.open(source, options);
            }
        }));
        try (Recording recording = randomAccess.open(folder.resolve("a.zip/b.zip/c.tab.gz"), ReadOptions.NONE)) {
            double[] frame = new double[1];
            assertThat(recording.next(frame)).isTrue();
            assertThat(frame).containsExactly(7);
            assertThat(copies.get(0)).hasContent("a;7");
        }
        assertThat(copies.get(0)).doesNotExist();
    }

    @Test
    void deepNestingAndBombsAreRefused() throws IOException {
        write("a.zip", zip("b.zip", zip("c.zip", zip("d.zip", zip("e.tab", ROW)))));
        refused(() -> names("a.zip", PLAIN), "d.zip", "nested");

        try (ZipOutputStream bomb = new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.zip")))) {
            bomb.putNextEntry(new ZipEntry("x.tab"));
            for (int i = 0; i < 110; i++) bomb.write(new byte[1_000_000]);
        }
        refused(() -> names("bomb.zip/*", PLAIN), "bomb.zip", "200 times");

        write("bomb.tab.gz", gzip("\n".repeat(1_000_000).getBytes(UTF_8), 110));
        Datasets draining = Datasets.of(List.of(new TableFormat() {
            @Override
            public Recording open(Source source, ReadOptions options) throws IOException {
                try (var in = source.open()) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
                return super.open(source, options);
            }
        }));
        refused(() -> draining.open(folder.resolve("bomb.tab.gz"), ReadOptions.NONE), "200 times");
    }

    @Test
    void aDamagedEntryIsNotReadAsIfItWereSound() throws IOException {
        byte[] zip = zip("x.tab", ROW);
        int checksum = new String(zip, ISO_8859_1).indexOf("PK\1\2") + 16;
        zip[checksum] ^= 1;
        write("a.zip", zip);
        refused(() -> datasets.open(folder.resolve("a.zip/x.tab"), ReadOptions.NONE), "x.tab", "damaged");
    }

    private static byte[] gzip(byte[] content, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            for (int i = 0; i < times; i++) out.write(content);
        }
        return bytes.toByteArray();
    }
}
