package sinew.core.plugin;

/**
 * An installed bundle, by name and not by object, so that holding it pins no class loader.
 *
 * @param id the framework's number for it, which an update keeps
 */
public record BundleRef(long id, String symbolicName, String version) {
    @Override
    public String toString() {
        return symbolicName + " " + version;
    }
}
