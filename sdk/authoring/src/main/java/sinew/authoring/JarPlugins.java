package sinew.authoring;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Plugin;
import sinew.core.thread.Threads;

/** Finds the plug-ins in jars, each of which is installed beside any other bundle of its name. */
record JarPlugins(Bundles bundles, Catalog catalog, Duration limit) {
    List<Plugin> in(List<Path> jars) throws IOException, InterruptedException {
        List<Plugin> plugins = new ArrayList<>();
        for (Path jar : jars) plugins.addAll(in(jar));
        return plugins;
    }

    private List<Plugin> in(Path jar) throws IOException, InterruptedException {
        JarRef identity = JarStore.identify(jar);
        if (bundles.isPlatform(identity.symbolicName())) {
            throw new BadInputException(jar + " is " + identity.symbolicName() + ", a part of Sinew and not a plug-in");
        }
        Optional<BundleRef> identical = bundles.find(identity);
        BundleRef bundle = identical.isPresent()
                ? identical.get()
                : new Threads()
                        .within(
                                limit,
                                () -> "starting " + jar,
                                () -> bundles.install(List.of(jar)).get(0));
        bundles.requireComponents(bundle);
        List<Plugin> plugins = catalog.all().stream()
                .filter(plugin -> plugin.bundle().id() == bundle.id())
                .toList();
        if (plugins.isEmpty()) {
            throw new BadInputException(jar + " is a bundle, but has no plug-in: "
                    + "that is a class with @Component and @SinewId that implements a factory of sinew.api");
        }
        return plugins;
    }
}
