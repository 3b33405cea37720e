package sinew.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.FrameworkUtilHelper;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Installs the platform's bundles through OSGi Connect, with their classes on the class path. Java can then start them
 * from its class archive, lambdas included, which it cannot do for a bundle's own class loader. Plug-ins keep theirs, and
 * see only what the platform exports.
 */
public final class ClassPathBundles implements ModuleConnector, FrameworkUtilHelper {
    /** Static, since OSGi makes an instance of its own to ask for the bundle of a class. */
    private static final Map<Path, Bundle> INSTALLED = new ConcurrentHashMap<>();

    private final Map<String, Content> contents = new ConcurrentHashMap<>();

    /** The jar must be on the class path. */
    Bundle install(BundleContext context, Path jar) throws IOException, BundleException {
        String location = jar.toUri().toString();
        contents.put(location, new Content(new JarFile(jar.toFile(), false)));
        Bundle bundle = context.installBundle(location);
        INSTALLED.put(jar.toRealPath(), bundle);
        return bundle;
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        return Optional.ofNullable(contents.get(location));
    }

    @Override
    public Optional<Bundle> getBundle(Class<?> type) {
        if (type.getClassLoader() != ClassLoader.getSystemClassLoader()) return Optional.empty();
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(source -> Path.of(URI.create(source.getLocation().toString())))
                .map(INSTALLED::get);
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    /** The jar stays open as long as the process runs, as it does for the class path. */
    private record Content(JarFile jar) implements ConnectModule, ConnectContent {
        @Override
        public ConnectContent getContent() {
            return this;
        }

        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.empty();
        }

        @Override
        public Iterable<String> getEntries() {
            List<String> names = new ArrayList<>();
            for (JarEntry entry : Collections.list(jar.entries())) names.add(entry.getName());
            return names;
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            return Optional.ofNullable(jar.getJarEntry(path)).map(entry -> new Entry(jar, entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassLoader.getSystemClassLoader());
        }

        @Override
        public void open() {}

        @Override
        public void close() {}
    }

    private record Entry(JarFile jar, JarEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        /** Unknown. Nothing needs it, and an entry's time would load the time zones. */
        @Override
        public long getLastModified() {
            return 0;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
