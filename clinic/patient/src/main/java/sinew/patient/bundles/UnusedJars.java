package sinew.patient.bundles;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sinew.api.BadInputException;
import sinew.core.bundle.JarStore;
import sinew.core.bundle.PluginLoader;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.Home;
import sinew.patient.store.Patients;

/** The jars that a home has kept, and that no patient's bundle set or history names. */
public record UnusedJars(Home home) {
    /** One of them, named by its bundle's name and version if the file still tells them. */
    public record Unused(Path file, String name, long bytes) {}

    /** If any patient cannot be read, nothing is known to be unused, and this fails. */
    public List<Unused> find() throws IOException {
        Set<String> needed = new HashSet<>();
        Patients patients = Patients.of(home);
        for (String id : patients.ids()) {
            try {
                patients.find(id).store().jarsEverUsed().forEach(jar -> needed.add(jar.sha256() + ".jar"));
            } catch (IOException | BadInputException e) {
                throw new BadInputException(
                        "no jar was removed, since the patient " + id + " may need any: " + PluginFailure.describe(e),
                        e);
            }
        }
        List<Unused> unused = new ArrayList<>();
        for (Path file : PluginLoader.jarsIn(home.jars())) {
            String name = String.valueOf(file.getFileName());
            if (name.matches("[0-9a-f]{64}\\.jar") && !needed.contains(name))
                unused.add(new Unused(file, describe(file), Files.size(file)));
        }
        return unused;
    }

    /** Returns those that it has removed. A running session's history must be kept out by the caller. */
    public List<Unused> remove() throws IOException {
        Closeable lock = JarLock.forRemoving(home);
        try (lock) {
            List<Unused> unused = find();
            for (Unused jar : unused) Files.delete(jar.file());
            return unused;
        }
    }

    private static String describe(Path file) {
        try {
            return JarStore.identify(file).toString();
        } catch (IOException | BadInputException damaged) {
            return "a damaged jar";
        }
    }
}
