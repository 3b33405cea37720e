package sinew.felix;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import sinew.felix.probe.Probe;

/** Writes the jars that tests deploy. */
record Jars(Path folder) {
    static final String PROBE = "test.probe";

    Path sound(String version) throws IOException {
        return probe(PROBE, version, Map.of());
    }

    /** A probe that does as the {@link Saboteur} says. */
    Path faulty(String version) throws IOException {
        return probe(PROBE, version, Map.of(Probe.FAULTY_HEADER, "true"));
    }

    Path probe(String name, String version, Map<String, String> headers) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        main.putValue(Constants.BUNDLE_SYMBOLICNAME, name);
        main.putValue(Constants.BUNDLE_VERSION, version);
        main.putValue(Constants.BUNDLE_ACTIVATOR, Probe.class.getName());
        main.putValue(
                Constants.IMPORT_PACKAGE,
                "org.osgi.framework,sinew.api,sinew.api.filter,sinew.api.feature,sinew.api.learner,sinew.api.controller");
        headers.forEach(main::putValue);
        Path file = Files.createTempFile(folder, name, ".jar");
        String classes = Probe.class.getPackageName().replace('.', '/');
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            for (URL entry : Collections.list(Felix.CONTEXT.getBundle().findEntries(classes, "*.class", false))) {
                jar.putNextEntry(new JarEntry(entry.getPath().substring(1)));
                try (InputStream bytes = entry.openStream()) {
                    bytes.transferTo(jar);
                }
            }
        }
        return file;
    }

    /** A built-in plug-in under another version. */
    Path reissue(String symbolicName, String version) throws IOException {
        Path file = Files.createTempFile(folder, symbolicName, ".jar");
        try (JarInputStream original = new JarInputStream(Files.newInputStream(Felix.builtInJar(symbolicName)))) {
            Manifest manifest = original.getManifest();
            manifest.getMainAttributes().putValue(Constants.BUNDLE_VERSION, version);
            try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
                for (JarEntry entry = original.getNextJarEntry(); entry != null; entry = original.getNextJarEntry()) {
                    jar.putNextEntry(new JarEntry(entry.getName()));
                    original.transferTo(jar);
                }
            }
        }
        return file;
    }
}
