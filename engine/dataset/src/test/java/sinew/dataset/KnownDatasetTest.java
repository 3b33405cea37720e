package sinew.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sinew.api.dataset.PublicDataset;
import sinew.api.format.Format;
import sinew.dataset.DatasetInstaller.Contents;

class KnownDatasetTest extends InFolder {
    private static final String ONE = "a;1;2\n";
    private static final String TWO = "a;3;4\n";

    private record Toy(
            URI archive,
            String pattern,
            Map<String, String> options,
            int subjects,
            String licence,
            String citation,
            Map<String, String> hashes)
            implements PublicDataset {}

    /** The hash is what {@code sha256sum 1/0.tab 1/1.tab | sha256sum} prints. */
    private KnownDataset toy() {
        return new KnownDataset(
                "toy",
                "",
                new Toy(
                        URI.create("toy.zip"),
                        "{subject}/{label}.tab",
                        Map.of("rate", "10", "names", "0=rest,1=close"),
                        2,
                        "",
                        "",
                        Map.of("1/.*", "0b043514cfc31efe143cdd56dada558633257d34a265e76335eeff8fa53bb61d")),
                folder.resolve("home {1}/toy"));
    }

    private DatasetInstaller installer() {
        return new DatasetInstaller(toy(), (title, done, total) -> {});
    }

    private Contents install(Object... entries) throws IOException, InterruptedException {
        write("copy.zip", zip(entries));
        return installer().install(folder.resolve("copy.zip"));
    }

    private List<String> written() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .filter(name -> !name.matches("copy.*|.*\\.lock"))
                    .toList();
        }
    }

    @Test
    void onlyTheRecordingsAreUnpackedWhateverTheirLineEnds() throws Exception {
        assertThat(install(
                        "top/1/0.tab",
                        ONE.replace("\n", "\r\n"),
                        "top/1/1.tab",
                        TWO,
                        "top/2/0.tab",
                        ONE,
                        "top/run.sh",
                        ""))
                .isEqualTo(new Contents(2, 3, 2));
        assertThat(written())
                .containsExactlyInAnyOrder("home {1}/toy/1/0.tab", "home {1}/toy/1/1.tab", "home {1}/toy/2/0.tab");
        write("home {1}/toy/1/1.tab", ONE);
        refused(installer()::check, "1/.*", "not what the authors published");
    }

    @Test
    void aChangedMissingOrDamagedFileInstallsNothing() throws Exception {
        refused(() -> install("1/0.tab", ONE, "1/1.tab", ONE), "not what the authors published");
        refused(() -> install("1/0.tab", ONE), "missing");
        refused(() -> install("other.txt", ONE), "no file matches");
        byte[] damaged = zip("2/0.tab", ONE);
        damaged[39] ^= 1;
        write("copy.zip", damaged);
        refused(() -> installer().install(folder.resolve("copy.zip")), "2/0.tab");
        assertThat(written()).isEmpty();
        assertThat(toy().installed()).isFalse();
    }

    @Test
    void whatAKilledInstallLeftIsNotTakenOver() throws Exception {
        write("home {1}/.toy.part/9/0.tab", ONE);
        assertThat(toy().installed()).isFalse();
        install("2/0.tab", ONE);
        assertThat(written()).containsExactly("home {1}/toy/2/0.tab");
    }

    @Test
    void noArchiveWritesOutsideTheFolder() throws Exception {
        write("copy.zip", zip("s..-0.tab", ONE));
        refused(() -> installer().install("copy.zip/s{subject}-{label}.tab", folder), "outside");
        install("../0.tab", ONE, "2/../../1.tab", ONE, "..\\2.tab", ONE, "/2/0.tab", ONE);
        assertThat(written()).containsExactly("home {1}/toy/2/0.tab");
    }

    @Test
    void aCopyInAnotherLayoutIsPlacedByItsCaptures() throws Exception {
        write("copy/g0.txt", ONE);
        write("copy/g1.txt", TWO);
        refused(() -> installer().install("copy/g{session}.txt", folder), "must capture");
        assertThat(installer().install("copy/g{label}.txt", folder)).isEqualTo(new Contents(1, 2, 2));
    }

    @Test
    void theNameStandsForPatternAndOptionsUnlessTheyAreTyped() throws Exception {
        Datasets withToy = new Datasets() {
            @Override
            protected Map<String, Format> formats() {
                return datasets.formats();
            }

            @Override
            public List<KnownDataset> known() {
                return List.of(toy());
            }
        };
        refused(() -> withToy.find("", folder, options("--dataset", "tyo")), "choose from toy");
        refused(() -> withToy.find("", folder, options("--dataset", "toy")), "datasets get toy");
        install("1/0.tab", ONE, "1/1.tab", TWO);
        try (Dataset all = withToy.find("", folder, options("--dataset", "toy", "--labels", "close"));
                Dataset own = withToy.find("copy.zip/1/0.tab", folder, options("--dataset", "toy", "--rate", "20"))) {
            assertThat(all.load(0, warnings::add)).extracting(Segment::label).containsExactly("close");
            assertThat(all.signal().rate()).isEqualTo(10);
            assertThat(own.signal().rate()).isEqualTo(20);
        }
    }
}
