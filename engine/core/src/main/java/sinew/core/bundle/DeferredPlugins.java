package sinew.core.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;

/** Built-in jars that are installed only when the catalog is asked for something in them. */
final class DeferredPlugins implements Catalog.Installer {
    private record Jar(Path file, String services, List<String> components) {
        boolean offers(Kind kind) {
            return services.contains(kind.service().getName());
        }

        /** A false yes only installs a jar too many. */
        boolean mentions(String id) {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                for (String component : components) {
                    JarEntry entry = jar.getJarEntry(component);
                    if (entry == null) return true;
                    try (InputStream in = jar.getInputStream(entry)) {
                        if (new String(in.readAllBytes(), UTF_8).contains('"' + id + '"')) return true;
                    }
                }
                return false;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final Bundles bundles;
    private final List<Jar> waiting = new ArrayList<>();

    DeferredPlugins(Bundles bundles, List<Path> jars) throws IOException {
        this.bundles = bundles;
        for (Path file : jars) {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                Attributes headers = jar.getManifest().getMainAttributes();
                String services = String.valueOf(headers.getValue("Provide-Capability"));
                String components = String.valueOf(headers.getValue("Service-Component"));
                waiting.add(new Jar(file, services, Arrays.asList(components.split(",", -1))));
            }
        }
    }

    @Override
    public synchronized void install(Kind kind, Optional<String> id) {
        List<Path> wanted = new ArrayList<>();
        for (Iterator<Jar> jars = waiting.iterator(); jars.hasNext(); ) {
            Jar jar = jars.next();
            if (!jar.offers(kind) || (id.isPresent() && !jar.mentions(id.get()))) continue;
            wanted.add(jar.file());
            jars.remove();
        }
        try {
            if (!wanted.isEmpty()) bundles.install(wanted);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
