package sinew.patient.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;

/**
 * The patients of a home. One appears and disappears by a rename, so a kill never leaves half of one. The hidden copy
 * that a kill does leave is removed by the next look for any patient.
 */
public record Patients(Path folder) {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9]([\\w.-]{0,62}\\w)?");

    /** Writes a new patient's files. */
    @FunctionalInterface
    public interface Filling {
        void fill(PatientFolder draft) throws IOException;
    }

    public static Patients of(Home home) {
        return new Patients(home.folder().resolve("patients"));
    }

    public List<String> ids() throws IOException {
        TemporaryFolder.sweep(folder);
        if (!Files.isDirectory(folder)) return List.of();
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isDirectory)
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .filter(ID.asMatchPredicate())
                    .sorted()
                    .toList();
        }
    }

    public PatientFolder find(String id) {
        TemporaryFolder.sweep(folder);
        Path path = place(id);
        if (Files.isDirectory(path)) return new PatientFolder(id, path);
        throw new BadInputException("there is no patient '" + id + "' in " + folder
                + ": 'sinew patient list' names them, and 'sinew patient create " + id + "' makes one");
    }

    /** Refuses an id that is taken, or that cannot be a folder's name. */
    public void requireFree(String id) {
        TemporaryFolder.sweep(folder);
        if (Files.exists(place(id), LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(
                    "the patient '" + id + "' exists already, and was left as it is: choose another id");
        }
    }

    public PatientFolder add(String id, Filling filling) throws IOException {
        requireFree(id);
        try (TemporaryFolder temporary = TemporaryFolder.in(DurableFiles.privateFolder(folder))) {
            PatientFolder draft = new PatientFolder(
                    id, DurableFiles.privateFolder(temporary.path().resolve(id)));
            DurableFiles.privateFolder(draft.recordings());
            filling.fill(draft);
            draft.lock().close();
            Files.move(draft.path(), place(id));
        }
        return find(id);
    }

    /** Refuses a patient whose session is running. */
    public void delete(String id) throws IOException {
        PatientFolder patient = find(id);
        // Windows renames no folder that has an open file, so the lock cannot be held on.
        patient.lock().close();
        try (TemporaryFolder temporary = TemporaryFolder.in(folder)) {
            Files.move(patient.path(), temporary.path().resolve(id));
        }
    }

    private Path place(String id) {
        if (ID.matcher(id).matches()) return folder.resolve(id);
        throw new BadInputException("'" + id + "' cannot be a patient's id: use a pseudonym of up to 64 letters and"
                + " digits, with . _ or - between them, such as p-017");
    }
}
