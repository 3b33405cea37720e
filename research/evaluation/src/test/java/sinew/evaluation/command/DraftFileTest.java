package sinew.evaluation.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftFileTest {
    @TempDir
    Path folder;

    @Test
    void anEarlierResultIsReplacedOnlyByAFinishedOne() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "result 1");
        try (DraftFile abandoned = new DraftFile(file, "result")) {
            abandoned.writer().write("result 2");
        }
        assertThat(folder.toFile().list()).containsExactly("out.csv");
        assertThat(file).hasContent("result 1");
        try (DraftFile finished = new DraftFile(file, "result")) {
            finished.writer().write("result 3");
            finished.publish();
        }
        assertThat(file).hasContent("result 3");
    }

    @Test
    void aRecordingIsNeverReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("emg.csv"), "1,2,3");
        assertThatThrownBy(() -> new DraftFile(file, "result")).hasMessageContaining("left alone");
    }
}
