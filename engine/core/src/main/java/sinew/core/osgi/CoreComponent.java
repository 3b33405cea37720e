package sinew.core.osgi;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import sinew.core.bundle.Bundles;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.store.Home;

/** Offers the core's services, and watches for plug-ins of every kind. */
@Component(immediate = true)
public final class CoreComponent {
    private final List<PluginTracker> trackers;
    private final List<ServiceRegistration<?>> services;

    @Activate
    public CoreComponent(BundleContext context) {
        Catalog catalog = new Catalog();
        trackers = Arrays.stream(Kind.values())
                .map(kind -> new PluginTracker(context, kind, catalog))
                .toList();
        trackers.forEach(PluginTracker::open);
        Home home = new Home(folder(context, "sinew.home"), folder(context, "sinew.product"));
        services = List.of(
                context.registerService(Home.class, home, null),
                context.registerService(Bundles.class, new FelixBundles(context, home.extras()), null),
                context.registerService(Catalog.class, catalog, null));
    }

    private static Path folder(BundleContext context, String property) {
        return Path.of(Objects.requireNonNull(context.getProperty(property), property + " is not set"));
    }

    @Deactivate
    void deactivate() {
        services.forEach(ServiceRegistration::unregister);
        trackers.forEach(PluginTracker::close);
    }
}
