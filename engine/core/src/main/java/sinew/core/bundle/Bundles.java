package sinew.core.bundle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sinew.core.plugin.BundleRef;

/** What the core needs of the framework. It is registered as a service. */
public interface Bundles {
    /** Every installed bundle that is not part of the platform, started or not. */
    List<BundleRef> plugins();

    /** True if a bundle of that name is part of the platform, which cannot be replaced in a running session. */
    boolean isPlatform(String symbolicName);

    /** True for a part of the platform that a session cannot do without: any whose manifest lacks {@code Sinew-Optional}. */
    default boolean isEssential(String symbolicName) {
        return isPlatform(symbolicName);
    }

    /**
     * Installs jars beside any other versions, then starts them. If one fails, none stays.
     *
     * @throws sinew.api.BadInputException naming a jar that is no bundle, or what it needs and does not find
     */
    List<BundleRef> install(List<Path> jars) throws IOException;

    /** Refuses a started bundle if one of its components could not be registered, saying why. */
    default void requireComponents(BundleRef bundle) {}

    /** Starts a bundle that was stopped. */
    void start(BundleRef bundle);

    /** Uninstalls a bundle and lets its classes go. */
    void remove(BundleRef bundle);

    /** A file with the bytes that the bundle has now, whatever has become of the jar that it came from. */
    Optional<Path> contents(BundleRef bundle);

    /** The name and hash of those bytes; empty if the bundle has been uninstalled. */
    Optional<JarRef> identify(BundleRef bundle);

    /** An installed bundle with exactly these bytes. */
    default Optional<BundleRef> find(JarRef jar) {
        return named(jar.symbolicName()).stream()
                .filter(bundle -> identify(bundle)
                        .filter(found -> found.sha256().equals(jar.sha256()))
                        .isPresent())
                .findFirst();
    }

    default List<BundleRef> named(String symbolicName) {
        return plugins().stream()
                .filter(bundle -> bundle.symbolicName().equals(symbolicName))
                .toList();
    }
}
