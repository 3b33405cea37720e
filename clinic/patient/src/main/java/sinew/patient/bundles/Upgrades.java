package sinew.patient.bundles;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Version;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.PluginLoader;
import sinew.core.store.Home;

/** The highest version of each plug-in on this computer, to which {@code patient upgrade} would move a pinned one. */
public record Upgrades(Map<String, Version> available) {
    /** Reads only the manifests, since a hand may be waiting. */
    public static Upgrades in(Home home) throws IOException {
        Map<String, Version> available = new HashMap<>();
        for (Path folder : List.of(home.builtInPlugins(), home.plugins())) {
            for (Path jar : PluginLoader.jarsIn(folder)) addTo(available, jar);
        }
        return new Upgrades(available);
    }

    private static void addTo(Map<String, Version> available, Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name =
                    String.valueOf(headers.getValue("Bundle-SymbolicName")).split(";", -1)[0];
            Version version = Version.parseVersion(headers.getValue("Bundle-Version"));
            available.merge(name.strip(), version, BinaryOperator.maxBy(Version::compareTo));
        } catch (IOException | IllegalArgumentException ignored) {
            // A damaged jar is no upgrade, and whatever loads it says so.
        }
    }

    /** Those of the jars that have a later version here, each as {@code name 0.1.0 -> 0.2.0}. */
    public List<String> of(Collection<JarRef> jars) {
        return jars.stream()
                .filter(jar -> available
                                .getOrDefault(jar.symbolicName(), Version.emptyVersion)
                                .compareTo(Version.parseVersion(jar.version()))
                        > 0)
                .map(jar -> jar + " -> " + available.get(jar.symbolicName()))
                .sorted()
                .toList();
    }
}
