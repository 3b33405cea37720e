package sinew.core.swap;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Change;
import sinew.core.configuration.Configuration;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.PluginFinder;

/** Which bundle each stage in use comes from. A stage stays with its bundle until a change moves it. */
final class Bindings {
    private record Key(Kind kind, String id) {}

    private final Catalog catalog;
    private final Bundles bundles;
    private final Map<Key, BundleRef> bound = new ConcurrentHashMap<>();

    Bindings(Catalog catalog, Bundles bundles) {
        this.catalog = catalog;
        this.bundles = bundles;
    }

    PluginFinder finderFor(Change change) {
        return (kind, id) -> find(change, kind, id);
    }

    /** The configuration's pipeline, on the plug-ins that its ids mean after that change. */
    Stages stages(Configuration configuration, Change change, Consumer<String> warnings) {
        return Stages.bind(configuration.pipeline(), configuration.signal(), finderFor(change), warnings)
                .sparingOneCore();
    }

    /** Likewise, on the bundles that are bound now. It fails while one of them is away. */
    Stages stages(Configuration present) {
        return stages(present, Change.same("no change"), givenAlready -> {});
    }

    private Plugin find(Change change, Kind kind, String id) {
        BundleRef own = bound.get(new Key(kind, id));
        for (BundleRef successor : change.bundles()) {
            Optional<Plugin> offered = catalog.findIn(successor, kind, id);
            if (offered.isPresent()) return offered.get();
            if (own != null && own.symbolicName().equals(successor.symbolicName())) {
                throw new BadInputException(
                        successor + " does not offer the " + kind.noun() + " " + id + ", which is in use");
            }
        }
        if (own == null || change.moved().contains(kind)) return catalog.find(kind, id);
        // A bundle that was uninstalled and installed again has a new number, and is taken as the same.
        boolean installed = bundles.plugins().stream().anyMatch(bundle -> bundle.id() == own.id());
        return (installed ? catalog.findIn(own, kind, id) : catalog.findNamed(own.symbolicName(), kind, id))
                .orElseThrow(() -> new PluginFailure(Plugin.absence(kind, id, own)));
    }

    /** True if the change puts another bundle in the place of one that a stage of these kinds is bound to. */
    boolean displaces(Change change, Collection<Kind> kinds) {
        return bound.entrySet().stream()
                .filter(binding -> kinds.contains(binding.getKey().kind()))
                .anyMatch(binding -> change.bundles().stream()
                        .anyMatch(successor -> successor
                                        .symbolicName()
                                        .equals(binding.getValue().symbolicName())
                                && successor.id() != binding.getValue().id()));
    }

    /** Binds these plug-ins, in place of all that were bound of those kinds. */
    void rebind(Collection<Kind> kinds, List<Plugin> plugins) {
        bound.keySet().removeIf(key -> kinds.contains(key.kind()));
        plugins.forEach(this::bind);
    }

    void bind(Plugin plugin) {
        bound.put(new Key(plugin.kind(), plugin.id()), plugin.bundle());
    }

    /** Forgets the plug-ins of a kind that are no longer among these ids. */
    void retain(Kind kind, Collection<String> ids) {
        bound.keySet().removeIf(key -> key.kind() == kind && !ids.contains(key.id()));
    }

    /** Those of the jars that a stage of the pipeline comes from. */
    List<JarRef> pipelineJarsAmong(List<JarRef> jars) {
        return jars.stream()
                .filter(jar -> bound.entrySet().stream()
                        .anyMatch(binding ->
                                Kind.PIPELINE.contains(binding.getKey().kind())
                                        && binding.getValue().symbolicName().equals(jar.symbolicName())))
                .toList();
    }

    List<BundleRef> bundlesInUse() {
        return bound.values().stream().distinct().toList();
    }
}
