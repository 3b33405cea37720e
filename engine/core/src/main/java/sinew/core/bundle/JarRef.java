package sinew.core.bundle;

/** The exact bytes of a bundle, by name and hash. */
public record JarRef(String symbolicName, String version, String sha256) {
    @Override
    public String toString() {
        return symbolicName + " " + version;
    }
}
