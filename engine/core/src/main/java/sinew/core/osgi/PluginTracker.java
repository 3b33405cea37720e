package sinew.core.osgi;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Description;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;

/** Keeps the catalog in step with the services of one kind, without activating any until it is used. */
final class PluginTracker extends ServiceTracker<Object, Plugin> {
    private final Kind kind;
    private final Catalog catalog;

    PluginTracker(BundleContext context, Kind kind, Catalog catalog) {
        super(context, kind.service().getName(), null);
        this.kind = kind;
        this.catalog = catalog;
    }

    @Override
    public @Nullable Plugin addingService(ServiceReference<Object> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null || !(reference.getProperty("sinew.id") instanceof String id)) return null;
        String component = String.valueOf(reference.getProperty("component.name"));
        Supplier<Description> description = new Once<>(() -> MetatypeReader.describe(bundle, component));
        Plugin plugin = new Plugin(
                kind,
                id,
                FelixBundles.refer(bundle),
                new Plugin.Provider(new Once<>(() -> activate(reference)), description));
        catalog.add(plugin);
        return plugin;
    }

    private Object activate(ServiceReference<Object> reference) {
        Object service = context.getService(reference);
        if (service != null) return service;
        String reason = Optional.ofNullable(reference.getBundle())
                .flatMap(bundle -> new Components(context, bundle).problem())
                .orElse("its bundle is stopping, or its component failed to load");
        throw new PluginFailure(
                kind.noun() + " " + reference.getProperty("sinew.id") + " could not be activated: " + reason);
    }

    @Override
    public void removedService(ServiceReference<Object> reference, Plugin plugin) {
        catalog.withdraw(plugin);
    }

    /** Takes no lock, since the framework's are held both when it is called and by what it calls. */
    private static final class Once<T> implements Supplier<T> {
        private final Supplier<T> source;
        private volatile @Nullable T value;

        Once(Supplier<T> source) {
            this.source = source;
        }

        @Override
        public T get() {
            T known = value;
            if (known != null) return known;
            T made = source.get();
            value = made;
            return made;
        }
    }
}
