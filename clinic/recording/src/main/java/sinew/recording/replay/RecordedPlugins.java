package sinew.recording.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.PluginFinder;

/** Finds plug-ins in the very jars that were recorded, where they are installed or the home has kept them. */
public final class RecordedPlugins {
    private final Catalog catalog;
    private final Bundles bundles;
    private final JarStore store;
    private final Consumer<String> warnings;
    private final Map<JarRef, Optional<BundleRef>> known = new HashMap<>();

    public RecordedPlugins(Catalog catalog, Bundles bundles, JarStore store, Consumer<String> warnings) {
        this.catalog = catalog;
        this.bundles = bundles;
        this.store = store;
        this.warnings = warnings;
    }

    PluginFinder finder(List<JarRef> jars) {
        List<BundleRef> recorded = new ArrayList<>();
        for (JarRef jar : jars) known.computeIfAbsent(jar, this::restore).ifPresent(recorded::add);
        return (kind, id) -> recorded.stream()
                .flatMap(bundle -> catalog.findIn(bundle, kind, id).stream())
                .findFirst()
                .orElseGet(() -> catalog.find(kind, id));
    }

    private Optional<BundleRef> restore(JarRef jar) {
        Optional<BundleRef> installed = bundles.find(jar);
        if (installed.isPresent()) return installed;
        try {
            return Optional.of(bundles.install(List.of(store.find(jar))).get(0));
        } catch (IOException | BadInputException e) {
            warnings.accept(PluginFailure.describe(e) + "; the installed plug-ins stand in, and may decide otherwise");
            return Optional.empty();
        }
    }
}
