package sinew.patient.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;
import sinew.core.bundle.JarRef;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Revision;
import sinew.core.plugin.Spec;
import sinew.core.signal.ChannelSelection;
import sinew.patient.Wearer;

class PatientStoreTest {
    private final Profile profile = Profile.blank();
    private Path file;
    private PatientStore store;

    @BeforeEach
    void create(@TempDir Path folder) throws IOException {
        file = Files.createDirectory(folder.resolve("a ?b=%20#")).resolve("patient.db");
        store = new PatientStore(file);
        store.create(profile);
    }

    private void save(int number, CalibrationSet calibration) throws IOException {
        store.save(profile, List.of(Wearer.revision(number, calibration)));
    }

    @Test
    void aRevisionComesBackAsItWasStored() throws IOException {
        Configuration plain = Wearer.UNCALIBRATED;
        Configuration chosen = plain.withDevice(
                        new DeviceChoice(
                                Spec.parse("myo:port=/dev/x"), ChannelSelection.parse("4,2"), Optional.of("ring")),
                        plain.signal())
                .withAdjustments(Adjustments.PLAIN.withGain("close", 1.5))
                .withAdapting(false)
                .withOutputs(List.of(Spec.of("csv").with("file", "a,b=\"c\".csv")));
        List<JarRef> jars = List.of(new JarRef("a.b", "1.2.3", "0".repeat(64)));
        Revision revision =
                new Revision(7, 2, Instant.ofEpochMilli(1234), "map 'ö'; --", chosen, jars, Optional.empty());
        store.save(profile.withBundles(jars), List.of(revision));

        PatientStore reopened = new PatientStore(file);
        assertThat(reopened.latest()).contains(revision);
        assertThat(reopened.profile()).isEqualTo(profile.withBundles(jars));
    }

    @Test
    void rawSignalIsExactStoredOnceAndSharedBetweenRevisions() throws IOException {
        CalibrationSet one = Wearer.plus(CalibrationSet.EMPTY, "rest", 0.1);
        save(1, one);
        save(2, Wearer.plus(one, "close", 0.2));

        store = new PatientStore(file);
        CalibrationSet latest = store.latest().orElseThrow().configuration().calibration();
        save(3, latest);
        double[][] frames = latest.sessions().get(0).get(0).frames();
        assertThat(frames).isDeepEqualTo(Wearer.repetition("rest", 0.1).frames());
        assertThat(store.revision(1)
                        .orElseThrow()
                        .configuration()
                        .calibration()
                        .sessions()
                        .get(0)
                        .get(0)
                        .frames())
                .isSameAs(frames);
        assertThat(new Database(file).<Optional<Long>>read(sql -> sql.number("SELECT count(*) FROM shelf")))
                .contains(2L);
    }

    @Test
    void aSessionThatGrowsOldIsKeptAndAForgottenOneIsNot() throws IOException {
        CalibrationSet calibration = CalibrationSet.EMPTY;
        int number = 0;
        for (int day = 1; day <= 6; day++) {
            calibration = Wearer.plus(calibration, "rest", day);
            save(++number, calibration);
            calibration = calibration.nextWearing(2);
            save(++number, calibration);
        }
        assertThat(calibration.wearings())
                .extracting(CalibrationSet.Wearing::number)
                .containsExactly(1, 5, 6, 7);
        save(++number, calibration.without(kept -> kept.id() == 5));

        PatientStore reopened = new PatientStore(file);
        assertThat(reopened.sessions()).containsOnlyKeys(1, 2, 3, 4, 6);
        assertThat(reopened.sessions().get(3).get().repetitions().get(0).frames()[0][0])
                .isEqualTo(3);
        assertThat(reopened.outlines(4)).extracting(Revision::number).containsExactly(10, 11, 12, 13);
    }

    @Test
    void aResultCanGrow() throws IOException {
        JsonObject content = new JsonObject();
        long first = store.addResult("tac", content);
        store.addResult("fitts", content);
        content.addProperty("trials", 2);
        store.replaceResult(first, content);

        assertThat(store.results())
                .extracting(result -> result.test() + result.content())
                .containsExactly("tac{\"trials\":2}", "fitts{}");
        assertThatThrownBy(() -> store.replaceResult(9, content)).hasMessageContaining("no result 9");
    }

    @Test
    void aNewerDatabaseIsRefusedAndLeftAlone() throws IOException {
        new Database(file).write(sql -> {
            sql.run("PRAGMA user_version = 4");
            return sql;
        });
        assertRefused(Files.readAllBytes(file), "format version 4");
        assertThatThrownBy(() -> save(1, CalibrationSet.EMPTY)).hasMessageContaining("format version 4");
    }

    @Test
    void aDamagedDatabaseIsRefusedAndLeftAlone() throws IOException {
        save(1, Wearer.plus(CalibrationSet.EMPTY, "rest", 1234.5));
        byte[] whole = Files.readAllBytes(file);
        byte[] oneSample = whole.clone();
        String sample = new String(ByteBuffer.allocate(8).putDouble(1234.5).array(), StandardCharsets.ISO_8859_1);
        oneSample[new String(whole, StandardCharsets.ISO_8859_1).indexOf(sample) + 7] ^= 1;
        byte[] onePage = whole.clone();
        Arrays.fill(onePage, 8192, 12288, (byte) 0x55);

        for (byte[] bytes : List.of(
                oneSample,
                onePage,
                Arrays.copyOf(whole, whole.length / 2),
                new byte[0],
                "text".repeat(999).getBytes(UTF_8))) {
            assertRefused(bytes, "is damaged");
        }
    }

    private void assertRefused(byte[] bytes, String reason) throws IOException {
        Files.write(file, bytes);
        assertThatThrownBy(new PatientStore(file)::verifyIfQuick)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), reason);
        assertThat(file).hasBinaryContent(bytes);
    }
}
