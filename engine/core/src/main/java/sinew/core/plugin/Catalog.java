package sinew.core.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.osgi.framework.Version;
import sinew.api.BadInputException;

/** The plug-ins that are registered now. It is registered as a service, and safe on any thread. */
public final class Catalog {
    private static final Comparator<Plugin> OLDEST_FIRST = Comparator.comparing(
                    (Plugin plugin) -> Version.parseVersion(plugin.bundle().version()))
            .thenComparingLong(plugin -> plugin.bundle().id());

    private final List<Plugin> plugins = new CopyOnWriteArrayList<>();
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private volatile Installer installer = (kind, id) -> {};

    /** Installs plug-ins that have not been needed so far. */
    public interface Installer {
        /** Those of that kind which may have that id; without an id, all of the kind. */
        void install(Kind kind, Optional<String> id);
    }

    /** Called on the framework's threads, which hold its locks: a listener must not wait for a swap. */
    public interface Listener {
        void arrived(Plugin plugin);

        /** The bundle stops when this returns, so calls in flight are waited for here, briefly. */
        void withdrawn(Plugin plugin);
    }

    /** Has each question go to the installer first. */
    public void installWith(Installer installer) {
        this.installer = installer;
    }

    public void add(Plugin plugin) {
        plugins.add(plugin);
        listeners.forEach(listener -> listener.arrived(plugin));
    }

    public void withdraw(Plugin plugin) {
        plugins.remove(plugin);
        plugin.withdraw();
        listeners.forEach(listener -> listener.withdrawn(plugin));
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    /** By kind, then id, then version. */
    public List<Plugin> all() {
        for (Kind kind : Kind.values()) installer.install(kind, Optional.empty());
        return plugins.stream()
                .sorted(Comparator.comparing(Plugin::kind)
                        .thenComparing(Plugin::id)
                        .thenComparing(OLDEST_FIRST))
                .toList();
    }

    public List<String> ids(Kind kind) {
        installer.install(kind, Optional.empty());
        return plugins.stream()
                .filter(plugin -> plugin.kind() == kind)
                .map(Plugin::id)
                .distinct()
                .sorted()
                .toList();
    }

    /** The highest version of an id. It refuses an unknown id, and one that two different bundles claim. */
    public Plugin find(Kind kind, String id) {
        List<Plugin> claimants = claimants(kind, id);
        if (claimants.isEmpty()) {
            String known = ids(kind).isEmpty() ? "none is installed" : "choose from " + String.join(", ", ids(kind));
            throw new BadInputException("there is no " + kind.noun() + " '" + id + "'; " + known);
        }
        List<String> names = claimants.stream()
                .map(plugin -> plugin.bundle().symbolicName())
                .distinct()
                .toList();
        if (names.size() > 1) {
            throw new BadInputException(names.stream()
                            .collect(Collectors.joining(
                                    " and ", "the " + kind.noun() + " '" + id + "' is offered by both ", ""))
                    + "; remove one of them");
        }
        return claimants.get(claimants.size() - 1);
    }

    /** The plug-in of that id in that very bundle. */
    public Optional<Plugin> findIn(BundleRef bundle, Kind kind, String id) {
        return claimants(kind, id).stream()
                .filter(plugin -> plugin.bundle().id() == bundle.id())
                .findFirst();
    }

    /** The highest version of that id in any bundle of that name. */
    public Optional<Plugin> findNamed(String symbolicName, Kind kind, String id) {
        return claimants(kind, id).stream()
                .filter(plugin -> plugin.bundle().symbolicName().equals(symbolicName))
                .max(OLDEST_FIRST);
    }

    private List<Plugin> claimants(Kind kind, String id) {
        installer.install(kind, Optional.of(id));
        return plugins.stream()
                .filter(plugin -> plugin.kind() == kind && plugin.id().equals(id))
                .sorted(OLDEST_FIRST)
                .toList();
    }
}
