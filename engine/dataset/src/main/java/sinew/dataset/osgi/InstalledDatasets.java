package sinew.dataset.osgi;

import static java.util.Comparator.comparing;
import static java.util.function.BinaryOperator.maxBy;
import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import sinew.api.dataset.PublicDataset;
import sinew.api.format.Format;
import sinew.api.format.Recordings;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.store.Home;
import sinew.dataset.Datasets;
import sinew.dataset.KnownDataset;

/** Reads with the formats that are installed at the moment. None is activated until a file is to be read. */
@Component(service = {Datasets.class, Recordings.class})
public final class InstalledDatasets extends Datasets {
    private final Map<ServiceReference<Format>, Installed> installed = new ConcurrentHashMap<>();

    private final Catalog catalog;
    private final Home home;

    @Activate
    public InstalledDatasets(@Reference Catalog catalog, @Reference Home home) {
        this.catalog = catalog;
        this.home = home;
    }

    @Override
    public List<KnownDataset> known() {
        return catalog.ids(Kind.DATASET).stream()
                .map(id -> catalog.find(Kind.DATASET, id))
                .map(plugin -> new KnownDataset(
                        plugin.id(),
                        plugin.description().summary(),
                        plugin.service(PublicDataset.class),
                        home.datasets().resolve(plugin.id()).toAbsolutePath()))
                .toList();
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, target = "(sinew.id=*)")
    void addFormat(ServiceReference<Format> reference, ComponentServiceObjects<Format> service) {
        installed.put(reference, new Installed(reference, service));
    }

    void removeFormat(ServiceReference<Format> reference) {
        installed.remove(reference);
    }

    @Override
    protected Map<String, Format> formats() {
        Map<String, Installed> newest = new HashMap<>();
        for (Installed format : installed.values()) {
            newest.merge(format.id, format, maxBy(comparing(each -> each.version)));
        }
        Map<String, Format> formats = new HashMap<>();
        newest.forEach((id, each) -> {
            Format format = each.activate();
            if (format != null) formats.put(id, format);
        });
        return formats;
    }

    private static final class Installed {
        private final ComponentServiceObjects<Format> service;
        private final String id;
        private final Version version;
        private volatile @Nullable Format format;

        Installed(ServiceReference<Format> reference, ComponentServiceObjects<Format> service) {
            this.service = service;
            id = String.valueOf(reference.getProperty("sinew.id"));
            Bundle bundle = reference.getBundle();
            version = bundle == null ? Version.emptyVersion : bundle.getVersion();
        }

        /** Null if the format failed to start, or has just gone. Unbinding releases what this takes. */
        @Nullable
        Format activate() {
            try {
                if (format == null) format = service.getService();
                return format;
            } catch (IllegalStateException unbound) {
                return null;
            }
        }
    }
}
