package sinew.core.plugin;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One registered service. Its classes are loaded at first use, and let go when it is withdrawn. */
public final class Plugin {
    private final Kind kind;
    private final String id;
    private final BundleRef bundle;
    private volatile @Nullable Provider provider;

    /** Where the service and its description come from. */
    public record Provider(Supplier<Object> service, Supplier<Description> description) {}

    public Plugin(Kind kind, String id, BundleRef bundle, Provider provider) {
        this.kind = kind;
        this.id = id;
        this.bundle = bundle;
        this.provider = provider;
    }

    public Kind kind() {
        return kind;
    }

    public String id() {
        return id;
    }

    public BundleRef bundle() {
        return bundle;
    }

    public Description description() {
        return provider().description().get();
    }

    public <T> T service(Class<T> type) {
        return type.cast(provider().service().get());
    }

    /** True once its bundle has stopped. Nothing that it made may be called again. */
    public boolean withdrawn() {
        return provider == null;
    }

    void withdraw() {
        provider = null;
    }

    private Provider provider() {
        Provider present = provider;
        if (present == null) throw new PluginFailure(absence());
        return present;
    }

    /** The reason to give while it is withdrawn. */
    public String absence() {
        return absence(kind, id, bundle);
    }

    public static String absence(Kind kind, String id, BundleRef bundle) {
        return kind.noun() + " " + id + " is away: its bundle " + bundle.symbolicName() + " was stopped or uninstalled";
    }

    @Override
    public String toString() {
        return kind.noun() + " " + id;
    }
}
