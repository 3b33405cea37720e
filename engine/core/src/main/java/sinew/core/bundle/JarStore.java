package sinew.core.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import sinew.api.BadInputException;
import sinew.core.plugin.Sha256;
import sinew.core.store.DurableFiles;

/** A folder of jars, each named by its SHA-256. */
public record JarStore(Path folder) {
    /** The name and hash of a jar, if it is a bundle. */
    public static JarRef identify(Path jar) throws IOException {
        if (!Files.isRegularFile(jar)) throw new BadInputException("there is no jar " + jar);
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = headers.getValue("Bundle-SymbolicName");
            if (name == null) {
                throw new BadInputException(jar + " is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
            }
            String version = headers.getValue("Bundle-Version");
            return new JarRef(name.split(";", -1)[0].strip(), version == null ? "0.0.0" : version.strip(), sha256(jar));
        } catch (ZipException e) {
            throw new BadInputException(jar + " is not a bundle: it is no jar, or a damaged one", e);
        }
    }

    public static String sha256(Path file) throws IOException {
        return Sha256.of(file);
    }

    /** Copies a jar in, unless it is there. */
    public void keep(JarRef jar, Path file) throws IOException {
        if (Files.exists(place(jar))) return;
        DurableFiles.privateFolder(folder);
        DurableFiles.replace(place(jar), out -> Files.copy(file, out));
    }

    /** The kept file, once its hash has been checked. */
    public Path find(JarRef jar) throws IOException {
        Path file = place(jar);
        if (!Files.exists(file)) throw new BadInputException("the jar of " + jar + " is missing: " + file);
        if (!sha256(file).equals(jar.sha256())) {
            throw new BadInputException("the jar of " + jar + " has been changed: the SHA-256 of " + file + " differs");
        }
        return file;
    }

    private Path place(JarRef jar) {
        if (!jar.sha256().matches("[0-9a-f]{64}")) {
            throw new BadInputException("'" + jar.sha256() + "', given for " + jar + ", is not a SHA-256 hash");
        }
        return folder.resolve(jar.sha256() + ".jar");
    }
}
