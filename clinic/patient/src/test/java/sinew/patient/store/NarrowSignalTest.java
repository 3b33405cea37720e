package sinew.patient.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Revision;
import sinew.patient.Wearer;

/**
 * The stored databases were calibrated on the same two channels of whole numbers, in which sample {@code i} is
 * {@code i * 37 % 201 - 100} and {@code i * 53 % 41 - 20}. Release 0.1.0 made the one of version 1.
 */
class NarrowSignalTest {
    @TempDir
    private Path folder;

    private PatientStore stored(String name) throws IOException {
        return new PatientStore(Files.copy(Path.of("src/test/resources", name), folder.resolve(name)));
    }

    @Test
    void aDatabaseKeepsItsVersionUntilItStoresNarrowSamplesAndThenNarrowsThemAll() throws IOException {
        PatientStore store = stored("counts-v1.db");
        Revision before = store.latest().orElseThrow();
        CalibrationSet calibration = before.configuration().calibration();
        store.save(store.profile(), List.of(Wearer.revision(before.number() + 1, calibration)));
        assertThat(version(store)).isEqualTo(1);
        long size = Files.size(store.file());
        long wide = signalBytes(store);

        Repetition more = Repetition.labelled("open", counts(0, 400), 0, 0, "test");
        store.save(
                store.profile(),
                List.of(Wearer.revision(before.number() + 2, calibration.plus(List.of(List.of(more))))));

        PatientStore reopened = new PatientStore(store.file());
        reopened.verify();
        assertThat(version(reopened)).isEqualTo(3);
        assertThat(signalBytes(reopened)).isLessThan(wide / 6);
        assertThat(Files.size(store.file())).isLessThan(size);
        assertHasItsCounts(reopened.revision(before.number()).orElseThrow());
        assertThat(reopened.latest()
                        .orElseThrow()
                        .configuration()
                        .calibration()
                        .repetitions()
                        .get(2)
                        .frames())
                .isDeepEqualTo(more.frames());
    }

    @Test
    void theSampleOfVersionThreeOpens() throws IOException {
        PatientStore store = stored("counts-v3.db");
        store.verify();
        assertThat(version(store)).isEqualTo(3);
        assertHasItsCounts(store.latest().orElseThrow());
        assertThat(store.profile().recent().orElseThrow()).hasToString("5 h within 40 MB");
    }

    /** Each gesture took 5 s at 200 Hz, from the first sample on. */
    private static void assertHasItsCounts(Revision revision) {
        List<Repetition> repetitions = revision.configuration().calibration().repetitions();
        assertThat(repetitions).extracting(Repetition::label).containsExactly("rest", "close");
        for (int i = 0; i < repetitions.size(); i++) {
            Repetition one = repetitions.get(i);
            assertThat(one.frames()).isDeepEqualTo(counts(1000 * i - one.leadIn(), 1000 + one.leadIn()));
        }
    }

    private static double[][] counts(int first, int length) {
        double[][] frames = new double[length][];
        Arrays.setAll(frames, i -> new double[] {(first + i) * 37 % 201 - 100, (first + i) * 53 % 41 - 20});
        return frames;
    }

    private static long version(PatientStore store) throws IOException {
        return new Database(store.file()).read(Database::version);
    }

    private static long signalBytes(PatientStore store) throws IOException {
        return new Database(store.file())
                .read(sql ->
                        sql.number("SELECT sum(length(content)) FROM shelf").orElseThrow());
    }
}
