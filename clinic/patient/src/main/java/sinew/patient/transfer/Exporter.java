package sinew.patient.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import sinew.api.BadInputException;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.configuration.Revision;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Sha256;
import sinew.core.plugin.Spec;
import sinew.core.store.DurableFiles;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;
import sinew.patient.store.TemporaryFolder;

/** Writes a patient's database, jars and recordings to one zip, also while the session runs. */
public record Exporter(JarStore jars, Consumer<String> warnings) {
    /** The file appears whole or not at all, and replaces nothing. */
    public void export(PatientFolder patient, Path file) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(file + " exists, and was left as it is: choose another name");
        }
        if (!Files.isDirectory(folder)) throw new BadInputException("there is no folder " + folder);
        patient.store().verify();
        List<Path> recordings = patient.recordingFiles();
        try {
            exportThrough(folder, patient, recordings, file);
        } catch (FileSystemException e) {
            boolean temporary = String.valueOf(e.getFile()).contains(TemporaryFolder.PREFIX);
            throw temporary ? DurableFiles.about(file, e) : e;
        }
    }

    @SuppressWarnings("try") // The note only has to exist meanwhile.
    private void exportThrough(Path folder, PatientFolder patient, List<Path> recordings, Path file)
            throws IOException {
        TemporaryFolder.sweep(folder);
        try (TemporaryFolder temporary = TemporaryFolder.in(folder);
                Closeable note = temporary.noteIn(patient.path().resolveSibling(""))) {
            Path database = temporary.path().resolve(PatientFolder.DATABASE);
            patient.store().copyTo(database);
            Map<String, Path> entries = new LinkedHashMap<>(Map.of(PatientFolder.DATABASE, database));
            PatientStore copy = new PatientStore(database);
            addJars(copy, entries);
            for (Path recording : recordings) {
                entries.put(
                        patient.path().relativize(recording).toString().replace(File.separatorChar, '/'), recording);
            }
            warnOfOutsideFiles(copy);
            Path whole = temporary.path().resolve("export");
            DurableFiles.replace(whole, out -> write(patient.id(), entries, out));
            Files.move(whole, file);
        }
    }

    private void addJars(PatientStore store, Map<String, Path> entries) throws IOException {
        List<JarRef> set = store.profile().bundles();
        for (JarRef jar : store.jarsEverUsed()) {
            try {
                entries.put(Contents.entryOf(jar), jars.find(jar));
            } catch (BadInputException e) {
                if (set.contains(jar)) throw e;
                warnings.accept(e.getMessage() + "; the changes that used it cannot be returned to");
            }
        }
    }

    /** A patient of release 0.1.0 has no file pinned until the next session or change. */
    private void warnOfOutsideFiles(PatientStore store) throws IOException {
        for (Revision latest : store.outlines(1)) {
            PipelineSpec pipeline = latest.configuration().pipeline();
            Spec learner = pipeline.learner();
            learner.file()
                    .filter(file -> pipeline.files().of(learner).isEmpty())
                    .ifPresent(file -> warnings.accept("the learner " + learner.id() + " reads " + file
                            + ", which is not in the export: copy it too"));
        }
    }

    private static void write(String id, Map<String, Path> entries, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        Map<String, String> hashes = new LinkedHashMap<>();
        for (Map.Entry<String, Path> entry : entries.entrySet()) {
            try (InputStream in = Files.newInputStream(entry.getValue())) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                hashes.put(entry.getKey(), Sha256.copy(in, zip));
            } catch (NoSuchFileException e) {
                // The flight recorder of a running session may have removed an old piece meanwhile.
                if (!entry.getKey().startsWith(PatientFolder.RECORDINGS)) throw e;
            }
        }
        zip.putNextEntry(new ZipEntry(Contents.ENTRY));
        zip.write(new Contents(id, hashes).toJson().getBytes(UTF_8));
        zip.finish();
    }
}
