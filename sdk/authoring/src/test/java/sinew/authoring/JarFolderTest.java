package sinew.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.authoring.JarFolder.News;

class JarFolderTest {
    private static final News NOTHING = new News(List.of(), List.of());
    private static final FileTime START = FileTime.fromMillis(2_000_000);

    @TempDir
    Path home;

    @Test
    void aJarIsNewsOnceWhenItHasStoppedGrowingEvenInAFolderMadeLater() throws IOException {
        JarFolder folder = new JarFolder(home.resolve("plugins"), START);
        assertThat(folder.look()).isEqualTo(NOTHING);
        Path jar = Files.createDirectory(home.resolve("plugins")).resolve("a.jar");
        Files.writeString(jar.resolveSibling("notes.txt"), "");
        for (String bytes : List.of("1", "12", "123")) {
            Files.writeString(jar, bytes);
            assertThat(folder.look()).isEqualTo(NOTHING);
        }
        assertThat(folder.look()).isEqualTo(new News(List.of(jar), List.of()));
        assertThat(folder.look()).isEqualTo(NOTHING);
    }

    @Test
    void whatWasThereAtTheStartIsNewsOnlyWhenItGoes() throws IOException {
        Path old = Files.setLastModifiedTime(Files.createFile(home.resolve("a.jar")), FileTime.fromMillis(1_000_000));
        JarFolder folder = new JarFolder(home, START);
        assertThat(folder.look()).isEqualTo(NOTHING);
        Path renamed = Files.move(old, home.resolve("b.jar"));
        assertThat(folder.look()).isEqualTo(NOTHING);
        assertThat(folder.look()).isEqualTo(new News(List.of(renamed), List.of(old)));
    }
}
