package sinew.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredAnswersTest {
    private static final String[] HELP = {"--help"};

    @Test
    void anAnswerHoldsUntilABundleIsNewer(@TempDir Path product) throws IOException {
        Path bundle = Files.createFile(
                Files.createDirectory(product.resolve("bundles")).resolve("a.jar"));
        assertThat(StoredAnswers.to(HELP, product)).isEmpty();

        Path help =
                Files.writeString(Files.createDirectory(product.resolve("lib")).resolve("help.txt"), "Usage");
        Files.setLastModifiedTime(help, FileTime.fromMillis(5000));
        Files.setLastModifiedTime(bundle, FileTime.fromMillis(5000));
        assertThat(StoredAnswers.to(HELP, product)).contains("Usage");
        assertThat(StoredAnswers.to(new String[] {"run", "--help"}, product)).isEmpty();

        Files.setLastModifiedTime(bundle, FileTime.fromMillis(6000));
        assertThat(StoredAnswers.to(HELP, product)).isEmpty();
    }
}
