package sinew.dataset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.BadInputException;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;

/** What a format is shown of a file and its surroundings, and what is said of a file that none takes. */
class FormatChoiceTest extends InFolder {
    private final List<Path> copies = new ArrayList<>();

    /** It answers with what it was shown: a {@code .head} file names the file beside it, and a zip has entries. */
    private final Datasets showing = Datasets.of(List.of(new Format() {
        @Override
        public List<String> extensions() {
            return List.of("head");
        }

        @Override
        public List<String> companionExtensions() {
            return List.of("body");
        }

        @Override
        public Match match(byte[] head) {
            return head[0] == '>' || (head[0] == 'P' && head[1] == 'K') ? Match.EXACT : Match.NO;
        }

        @Override
        public Recording open(Source source, ReadOptions options) throws IOException {
            if (source.name().endsWith(".head")) {
                Source body = source.sibling(text(source).substring(1)).orElse(source);
                throw new BadInputException("shown " + text(body));
            }
            for (Source entry : source.entries().values()) copies.add(entry.file());
            throw new BadInputException("shown " + source.entries().keySet());
        }
    }));

    private static String text(Source source) throws IOException {
        try (InputStream in = source.open()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private void open(String name) throws IOException {
        showing.open(folder.resolve(name), ReadOptions.NONE).close();
    }

    @Test
    void aRecordingOfSeveralFilesOpensByAnyOfThemAndCountsOnce() throws IOException {
        write("all.zip", zip("a/one.head", ">one.body", "a/one.body", "samples", "a/two.body", "more"));
        refused(() -> open("all.zip/a/one.head"), "shown samples");
        refused(() -> open("all.zip/a/one.body"), "shown samples");
        try (Dataset all = showing.find("all.zip/a/*", folder, PLAIN)) {
            assertThat(all.files())
                    .extracting(DataFile::name)
                    .containsExactly("all.zip/a/one.head", "all.zip/a/two.body");
        }
    }

    @Test
    void aHeaderCannotNameAFileInAnotherFolder() throws IOException {
        write("private.txt", "private");
        for (String name :
                List.of("../private.txt", folder.resolve("private.txt").toString(), "..", "a\0b")) {
            write("data/one.head", ">" + name);
            refused(() -> open("data/one.head"), "shown >");
        }
    }

    @Test
    void theEntriesOfAZipAreShownAndTheirCopiesRemoved() throws IOException {
        write("a.book", zip("top", "1", "in/deep/one", "2"));
        refused(() -> open("a.book"), "shown [in/deep/one, top]");
        assertThat(copies).hasSize(2).noneMatch(Files::exists);
    }

    @Test
    void entriesThatUnpackToAnAbsurdSizeAreRefused() throws IOException {
        write("a.book", zip("zeros", new byte[101_000_000]));
        refused(() -> open("a.book"), "200 times its size");
        assertThat(copies).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "trial.ACQ, x, AcqKnowledge",
        "trial.hpf, x, Delsys File Utility",
        "renamed.bin, 0123456789abcdefdatx, Delsys File Utility",
        "renamed, TDSm, LabVIEW",
        "old.xls, x, .xlsx",
        "table.ods, PK, LibreOffice"
    })
    void aKnownFormatIsNamedWithHowToExportIt(String name, String start, String advice) throws IOException {
        write(name, (start + "\0\1\2\3".repeat(100)).getBytes(ISO_8859_1));
        assertThatThrownBy(() -> open(name))
                .hasMessageContainingAll(name, "does not read", advice)
                .hasMessageNotContaining("damaged");
    }

    @Test
    void theFormatThatIsGivenReadsAFileThatItWouldNotClaim() throws IOException {
        write("one.head", "?one.body");
        write("one.body", "samples");
        refused(() -> open("one.head"), "not in a format", "--format");
        refused(() -> signal("head"), "shown samples");
        refused(() -> signal("head:size=2"), "--format head", "no settings");
        refused(() -> signal("tail"), "must be one of head");
    }

    private void signal(String format) {
        try (Dataset one = showing.find("one.head", folder, options("--format", format))) {
            one.signal();
        }
    }
}
