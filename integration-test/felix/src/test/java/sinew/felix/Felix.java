package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.felix.Waiting.eventually;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import sinew.api.device.DeviceFactory;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.PluginLoader;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.store.Home;

/** The framework that the tests run in, and share. */
final class Felix {
    static final BundleContext CONTEXT = FrameworkUtil.getBundle(Felix.class).getBundleContext();

    private Felix() {}

    static <T> T service(Class<T> type) {
        return CONTEXT.getService(Objects.requireNonNull(CONTEXT.getServiceReference(type), type.getName()));
    }

    /** Leaves exactly the built-in plug-ins installed and started, whatever an earlier test did. */
    static void resetPlugins() throws IOException {
        Bundles bundles = service(Bundles.class);
        List<Path> missing = new ArrayList<>(PluginLoader.jarsIn(builtIns()));
        for (BundleRef plugin : bundles.plugins()) {
            Bundle bundle = CONTEXT.getBundle(plugin.id());
            boolean intact = bundle.getState() == Bundle.ACTIVE
                    && bundle.getVersion().equals(CONTEXT.getBundle().getVersion())
                    && missing.removeIf(jar -> jar.toUri().toString().equals(bundle.getLocation()));
            if (!intact) bundles.remove(plugin);
        }
        bundles.install(missing);
    }

    static Path builtInJar(String symbolicName) {
        return builtIns().resolve(symbolicName.replace('.', '-') + ".jar");
    }

    private static Path builtIns() {
        return service(Home.class).builtInPlugins().toAbsolutePath().normalize();
    }

    /** The number of the only bundle of that name. */
    static long id(String symbolicName) {
        List<BundleRef> named = service(Bundles.class).named(symbolicName);
        assertThat(named).as(symbolicName).hasSize(1);
        return named.get(0).id();
    }

    static List<String> versions(String symbolicName) {
        return service(Bundles.class).named(symbolicName).stream()
                .map(BundleRef::version)
                .toList();
    }

    static WeakReference<ClassLoader> loader(String symbolicName) {
        return new WeakReference<>(
                CONTEXT.getBundle(id(symbolicName)).adapt(BundleWiring.class).getClassLoader());
    }

    static void assertCollected(List<WeakReference<ClassLoader>> loaders) {
        eventually("the old class loaders are collected", () -> {
            System.gc();
            return loaders.stream().allMatch(loader -> loader.refersTo(null));
        });
    }

    static List<Thread> sinewThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("sinew-"))
                .toList();
    }

    static DeviceFactory deviceFactory(String id) {
        return service(Catalog.class).find(Kind.DEVICE, id).service(DeviceFactory.class);
    }
}
