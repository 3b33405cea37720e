package sinew.patient.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;

class PatientsTest {
    @TempDir
    Path folder;

    @Test
    void anIdThatIsNoPlainNameIsRefusedByName() {
        for (String id :
                List.of("..", ".", "../a", "a/b", "/a", "a\\b", "", ".a", "a.", "a b", "a\n", "a".repeat(65))) {
            assertThatThrownBy(() -> new Patients(folder.resolve("patients")).add(id, draft -> {}))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("'" + id + "'");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anAbandonedCopyIsSweptAwayAndOneAtWorkIsNot() throws IOException {
        Patients patients = new Patients(folder);
        Path abandoned = Files.createDirectories(folder.resolve(".sinew-123/old"));
        Files.writeString(abandoned.resolve("patient.db"), "left by a kill");
        patients.add("a", draft -> {
            draft.store().create(Profile.blank());
            assertThat(patients.ids()).isEmpty();
        });
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aPatientIsAddedWholeOrNotAtAll() throws IOException {
        Patients patients = new Patients(folder);
        assertThatThrownBy(() -> patients.add("a", draft -> {
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(folder).isEmptyDirectory();

        patients.add("a", draft -> draft.store().create(Profile.blank()));
        assertThatThrownBy(() -> patients.add("a", draft -> {})).hasMessageContaining("exists already");
        assertThat(patients.ids()).containsExactly("a");
        patients.delete("a");
        assertThat(folder).isEmptyDirectory();
    }
}
