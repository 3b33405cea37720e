package sinew.patient.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.configuration.Revision;
import sinew.core.plugin.PinnedFile;
import sinew.core.plugin.PinnedFiles;
import sinew.core.store.ModelFile;
import sinew.core.store.SavedModel;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Patients;
import sinew.patient.store.Profile;

class TransferTest {
    private final List<JarRef> admitted = new ArrayList<>();
    private Path folder;
    private Path export;
    private Patients elsewhere;
    private JarRef jar;

    @BeforeEach
    void exportOne(@TempDir Path temporary) throws IOException {
        folder = temporary;
        elsewhere = new Patients(Files.createDirectory(folder.resolve("elsewhere")));
        Path code = Files.writeString(folder.resolve("code"), "code");
        jar = new JarRef("a.b", "1.0.0", JarStore.sha256(code));
        JarStore jars = new JarStore(folder.resolve("jars"));
        jars.keep(jar, code);
        PatientFolder patient = new Patients(folder.resolve("patients"))
                .add("p1", draft -> draft.store().create(Profile.blank().withBundles(List.of(jar))));
        Files.writeString(patient.recordings().resolve("day 1.xdf"), "signal");
        export = folder.resolve("p1.zip");
        Exporter exporter = new Exporter(jars, warning -> {});
        exporter.export(patient, export);
        assertThatThrownBy(() -> exporter.export(patient, code)).hasMessageContaining("exists");
        assertThat(code).hasContent("code");
    }

    private PatientFolder importFrom(Path file) throws IOException {
        return new Importer(elsewhere, (set, files) -> admitted.addAll(files.keySet()))
                .importFrom(file, Optional.empty());
    }

    @Test
    void anImportHasTheJarsAndRecordings() throws IOException {
        PatientFolder patient = importFrom(export);
        assertThat(patient.recordings().resolve("day 1.xdf")).hasContent("signal");
        assertThat(patient.store().profile().bundles()).containsExactly(jar);
        assertThat(admitted).containsExactly(jar);
        assertThatThrownBy(() -> importFrom(export)).hasMessageContaining("exists already");
    }

    @Test
    void anEntryThatWouldLeaveItsFolderIsRefusedByName() throws IOException {
        for (String name :
                List.of("../out", "recordings/../../out", "recordings/..", "/out", "recordings/..\\out", "lock")) {
            assertRefused(entries -> entries.put(name, new byte[1]), "'" + name + "' does not belong");
        }
    }

    @Test
    void aChangedOrMissingJarIsRefusedByName() throws IOException {
        String entry = "jars/" + jar.sha256() + ".jar";
        assertRefused(entries -> entries.put(entry, new byte[4]), entry + "' has been changed");
        assertRefused(entries -> entries.remove(entry), entry + "' is missing");
    }

    @Test
    void aBadIdOrANewerVersionIsRefused() throws IOException {
        assertRefused(entries -> edit(entries, "\"p1\"", "\"../p1\""), "'../p1' cannot be");
        assertRefused(entries -> edit(entries, "\"version\": 1", "\"version\": 2"), "format version 2");
        assertRefused(entries -> edit(entries, "{", "["), "patient.json is damaged");
    }

    @Test
    void theSamplesOfFormatVersionOneOpen() throws IOException {
        Path samples = Path.of("src/test/resources");
        Revision latest =
                importFrom(samples.resolve("patient-v1.zip")).store().latest().orElseThrow();
        SavedModel model = ModelFile.load(samples.resolve("model-v1.zip"));

        assertThat(latest.description()).startsWith("limit hand 0.1 0.9");
        assertThat(latest.fit().orElseThrow().labels()).containsExactly("rest", "close");
        assertThat(model.fit().orElseThrow().labels()).containsExactly("rest", "close");
        assertThat(latest.configuration().adjustments()).isEqualTo(model.adjustments());
        assertThat(model.adjustments().gain("close")).isEqualTo(1.5);
        assertThat(model.signal()).hasToString("4 channels at 200 Hz");
        assertThat(latest.configuration().calibration().sessions().get(0).get(1).frames())
                .isDeepEqualTo(model.calibration().sessions().get(0).get(1).frames());
    }

    /** Both were made on the network {@code loudest}, and the hash is what {@code sha256sum} gave for that. */
    @Test
    void theSamplesOfFormatVersionTwoHaveTheirNetwork() throws IOException {
        Path samples = Path.of("src/test/resources");
        PatientStore store = new PatientStore(Files.copy(samples.resolve("patient-v2.db"), folder.resolve("v2.db")));
        store.verify();

        for (PinnedFiles files : List.of(
                store.profile().pipeline().files(),
                store.latest().orElseThrow().configuration().pipeline().files(),
                ModelFile.load(samples.resolve("model-v2.zip")).pipeline().files())) {
            PinnedFile network = files.byPath().values().iterator().next();
            assertThat(network.sha256()).startsWith("33be23028fa35c52");
            assertThat(network.size()).isEqualTo(371);
            assertThat(network.table()[0]).hasSize(62);
        }
    }

    private static void edit(Map<String, byte[]> entries, String from, String to) {
        entries.compute(
                "patient.json",
                (name, bytes) -> new String(bytes, UTF_8).replace(from, to).getBytes(UTF_8));
    }

    private void assertRefused(Consumer<Map<String, byte[]>> change, String reason) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(export.toFile())) {
            for (ZipEntry entry : zip.stream().toList())
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
        }
        change.accept(entries);
        Path changed = folder.resolve("changed.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(changed))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        assertThatThrownBy(() -> importFrom(changed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("changed.zip", reason);
        assertThat(elsewhere.folder()).isEmptyDirectory();
        assertThat(admitted).isEmpty();
    }
}
