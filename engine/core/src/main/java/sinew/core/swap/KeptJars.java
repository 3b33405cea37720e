package sinew.core.swap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.PluginFailure;

/** Keeps the bytes of every bundle that has been in use, so that {@code undo} can bring it back. */
record KeptJars(Bundles bundles, JarStore store, Consumer<String> warnings) {
    /** Keeps these bundles' jars. For one that has been uninstalled, what was known of it stands. */
    List<JarRef> keep(List<BundleRef> inUse, List<JarRef> known) {
        return inUse.stream()
                .flatMap(bundle -> keep(bundle)
                        .map(Stream::of)
                        .orElseGet(() ->
                                known.stream().filter(jar -> jar.symbolicName().equals(bundle.symbolicName()))))
                .distinct()
                .sorted(Comparator.comparing(JarRef::symbolicName).thenComparing(JarRef::sha256))
                .toList();
    }

    private Optional<JarRef> keep(BundleRef bundle) {
        Optional<JarRef> jar = bundles.identify(bundle);
        Optional<Path> file = bundles.contents(bundle);
        try {
            if (jar.isPresent() && file.isPresent()) store.keep(jar.get(), file.get());
        } catch (IOException e) {
            warnings.accept("jars cannot be kept in " + store.folder()
                    + ", so undo cannot bring a replaced plug-in back: " + PluginFailure.describe(e));
        }
        return jar;
    }

    /**
     * Has exactly these jars installed and started.
     *
     * @param added receives those that had to be installed
     */
    List<BundleRef> restore(List<JarRef> jars, List<BundleRef> added) throws IOException {
        List<BundleRef> restored = new ArrayList<>();
        for (JarRef jar : jars) {
            Optional<BundleRef> installed = bundles.find(jar);
            BundleRef bundle = installed.isPresent()
                    ? installed.get()
                    : bundles.install(List.of(store.find(jar))).get(0);
            if (installed.isEmpty()) added.add(bundle);
            bundles.start(bundle);
            restored.add(bundle);
        }
        return restored;
    }
}
