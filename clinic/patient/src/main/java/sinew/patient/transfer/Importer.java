package sinew.patient.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import sinew.api.BadInputException;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Sha256;
import sinew.core.store.DurableFiles;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Patients;
import sinew.patient.store.TemporaryFolder;

/** Adds an exported patient to a home. All is unpacked aside and checked before anything is stored. */
public record Importer(Patients patients, Admission admission) {
    private static final int LARGEST_CONTENTS = 16 << 20;
    private static final Pattern KNOWN_ENTRY = Pattern.compile(
            "patient\\.(json|db)|jars/([0-9a-f]{64}\\.jar)?|recordings(/(?!\\.\\.?(/|$))[^/\\\\\\p{Cntrl}]+)*/?");

    /** Takes the jars in, unless the set cannot run here. */
    @FunctionalInterface
    public interface Admission {
        void admit(List<JarRef> set, Map<JarRef, Path> files) throws IOException;
    }

    /** Imports it under the given id, or else its own. */
    public PatientFolder importFrom(Path file, Optional<String> otherId) throws IOException {
        if (!Files.isRegularFile(file)) throw new BadInputException("there is no file " + file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Contents contents = contents(zip);
            String id = otherId.orElse(contents.id());
            return patients.add(id, draft -> fill(draft, zip, contents));
        } catch (ZipException | EOFException e) {
            throw new BadInputException(file + " is not an exported patient, or a damaged one: " + e.getMessage(), e);
        } catch (FileSystemException e) {
            if (!String.valueOf(e.getFile()).contains(TemporaryFolder.PREFIX)) throw e;
            throw new IOException(
                    file + " was not imported: " + PluginFailure.describe(DurableFiles.about(patients.folder(), e)), e);
        } catch (BadInputException e) {
            throw new BadInputException(file + " was not imported: " + e.getMessage(), e);
        }
    }

    private static Contents contents(ZipFile zip) throws IOException {
        ZipEntry table = zip.getEntry(Contents.ENTRY);
        if (table == null) throw new BadInputException("it is not an exported patient: it has no " + Contents.ENTRY);
        Contents contents;
        try (InputStream in = zip.getInputStream(table)) {
            contents = Contents.parse(new String(in.readNBytes(LARGEST_CONTENTS), UTF_8));
        }
        Set<String> seen = new HashSet<>();
        for (ZipEntry entry : zip.stream().toList()) {
            String name = entry.getName();
            if (!KNOWN_ENTRY.matcher(name).matches()) {
                throw new BadInputException("its entry '" + name + "' does not belong in a patient's folder");
            }
            if (!seen.add(name)) throw new BadInputException("it has the entry '" + name + "' twice");
            if (!entry.isDirectory()
                    && !name.equals(Contents.ENTRY)
                    && !contents.hashes().containsKey(name)) {
                throw new BadInputException("its entry '" + name + "' is not listed in " + Contents.ENTRY);
            }
        }
        for (String name : contents.hashes().keySet()) {
            if (!seen.contains(name) || name.endsWith("/"))
                throw new BadInputException("its entry '" + name + "' is missing");
        }
        return contents;
    }

    private void fill(PatientFolder draft, ZipFile zip, Contents contents) throws IOException {
        try (TemporaryFolder aside = TemporaryFolder.in(draft.path())) {
            for (Map.Entry<String, String> entry : contents.hashes().entrySet()) {
                boolean jar = entry.getKey().startsWith(Contents.JARS);
                unpack(zip, entry.getKey(), entry.getValue(), jar ? aside.path() : draft.path());
            }
            PatientStore store = draft.store();
            store.verify();
            store.latest();
            List<JarRef> set = store.profile().bundles();
            Map<JarRef, Path> files = new LinkedHashMap<>();
            for (JarRef jar : store.jarsEverUsed()) {
                if (set.contains(jar) || contents.hashes().containsKey(Contents.entryOf(jar))) {
                    files.put(jar, new JarStore(aside.path().resolve(Contents.JARS)).find(jar));
                }
            }
            admission.admit(set, files);
        }
    }

    private static void unpack(ZipFile zip, String name, String hash, Path folder) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry.getSize() > Files.getFileStore(folder).getUsableSpace()) {
            throw new FileSystemException(folder.toString(), null, "there is no room for " + name);
        }
        Path file = folder.resolve(name);
        DurableFiles.privateFolder(file.resolveSibling(""));
        DurableFiles.replace(file, out -> {
            try (InputStream in = zip.getInputStream(entry)) {
                if (!Sha256.copy(in, out).equals(hash)) {
                    throw new BadInputException("its entry '" + name + "' has been changed: the SHA-256 hash differs");
                }
            }
        });
    }
}
