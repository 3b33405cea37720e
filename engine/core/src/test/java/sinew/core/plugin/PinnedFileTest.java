package sinew.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.testing.ToyPlugins;

class PinnedFileTest {
    @TempDir
    Path folder;

    private PinnedFile pin(byte[] bytes) throws IOException {
        return PinnedFile.read(Files.write(folder.resolve("net.bin"), bytes).toString())
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 6, 7, 24_575, 24_576, 24_577, 100_000})
    void itsBytesOutliveTheFile(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        PinnedFile pinned = pin(bytes);
        String name = folder.resolve("net.bin").toString();
        assertThat(pinned.locate(name)).isEqualTo(name);

        Files.writeString(Path.of(name), "something else");

        assertThat(pinned.differsFrom(name)).isTrue();
        assertThat(Path.of(pinned.locate(name))).hasFileName("net.bin").hasBinaryContent(bytes);
    }

    @Test
    void aCopyStaysInItsOwnFolderWhateverItsName() throws IOException {
        PinnedFile pinned = pin(new byte[] {1});
        for (String name : new String[] {"/gone/..", "C:\\gone\\net.bin", "/gone/", "a\0b"}) {
            Path copy = Path.of(pinned.locate(name));
            assertThat(copy).hasBinaryContent(new byte[] {1});
            assertThat(copy.normalize().getParent().getFileName().toString()).startsWith("kept-");
        }
    }

    @Test
    void aDamagedCopyIsRefused() throws IOException {
        String hash = pin(new byte[] {1, 2}).sha256();
        for (int size : new int[] {2, -1, Integer.MAX_VALUE}) {
            assertThatThrownBy(() -> new PinnedFile(hash, size, new double[][] {{7}}).locate("/gone/net.bin"))
                    .hasMessageContaining("the kept copy of /gone/net.bin is damaged");
        }
    }

    @Test
    void aPipelineReadsAFileAgainOnlyWhenItsStageIsNamed() throws IOException {
        Map<String, String> learner = Map.of("learner", "nearest:file=" + folder.resolve("net.bin"));
        pin(new byte[] {1});
        PipelineSpec first = ToyPlugins.PIPELINE.with(learner).pinned();
        pin(new byte[] {2});

        assertThat(first.with(Map.of("controller", "other")).pinned().files()).isEqualTo(first.files());
        assertThat(first.with(learner).pinned().learnsLike(first)).isFalse();
        assertThat(first.with(Map.of("learner", "nearest")).files().isEmpty()).isTrue();
    }
}
