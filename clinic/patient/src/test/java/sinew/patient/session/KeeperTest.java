package sinew.patient.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.core.bundle.JarRef;
import sinew.core.calibration.CalibrationSet;
import sinew.core.configuration.Revision;
import sinew.core.pipeline.PipelineSpec;
import sinew.patient.Wearer;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Profile;

class KeeperTest {
    private static final class Unchanging implements RevisionSaver.Software {
        @Override
        public List<JarRef> bundleSet(List<JarRef> stored, List<JarRef> inUse) {
            return stored;
        }

        @Override
        public PipelineSpec explicit(Revision revision) {
            return revision.configuration().pipeline();
        }
    }

    @Test
    void savingCatchesUpOnceTheDiskAllows(@TempDir Path folder) throws IOException {
        PatientStore store = new PatientStore(folder.resolve("patient.db"));
        store.create(Profile.blank());
        List<String> messages = new CopyOnWriteArrayList<>();
        CalibrationSet one = Wearer.plus(CalibrationSet.EMPTY, "rest", 1);
        try (RevisionSaver saver = new RevisionSaver(store, store.profile(), new Unchanging(), messages::add)) {
            // With its journal's name taken, SQLite can write nothing, whoever runs the test.
            Path obstacle = Files.createDirectory(folder.resolve("patient.db-journal"));
            assertThatThrownBy(() -> saver.revised(Wearer.revision(1, one)))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("patient.db");
            assertThatThrownBy(() -> saver.revised(Wearer.revision(2, Wearer.plus(one, "close", 2))))
                    .isInstanceOf(IOException.class);
            assertThat(saver.tryAgain()).isFalse();
            assertThat(saver.recall(1)).isPresent();

            Files.delete(obstacle);
            assertThat(saver.tryAgain()).isTrue();
            PatientStore reopened = new PatientStore(store.file());
            assertThat(reopened.outlines(9)).extracting(Revision::number).containsExactly(1, 2);
            assertThat(reopened.latest()
                            .orElseThrow()
                            .configuration()
                            .calibration()
                            .labels())
                    .containsExactly("rest", "close");
            assertThat(messages).singleElement().asString().contains("now saved");
        }
    }
}
