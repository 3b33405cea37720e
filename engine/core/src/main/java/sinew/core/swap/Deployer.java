package sinew.core.swap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.configuration.Change;
import sinew.core.configuration.Revision;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.Spec;

/** Installs and removes bundles under a running session. */
record Deployer(Swaps.Surroundings session, Swapper swapper, Bindings bindings, History history) {
    /** Installs a jar beside the old version, switches over, and removes the old. Identical bytes give nothing. */
    Optional<Revision> deploy(Path file) throws IOException, InterruptedException {
        JarRef jar = JarStore.identify(file);
        Bundles bundles = session.bundles();
        if (bundles.isPlatform(jar.symbolicName())) {
            throw new BadInputException(file + " is " + jar.symbolicName() + ", a part of Sinew and not a plug-in");
        }
        Optional<BundleRef> identical = bundles.find(jar);
        List<BundleRef> others = bundles.named(jar.symbolicName()).stream()
                .filter(other -> identical.filter(other::equals).isEmpty())
                .toList();
        identical.ifPresent(bundles::start);
        if (identical.isPresent() && others.isEmpty()) return Optional.empty();

        rememberForUndo(others);
        BundleRef bundle = identical.isPresent()
                ? identical.get()
                : bundles.install(List.of(file)).get(0);
        Revision revision;
        try {
            requireLoadable(bundle);
            revision = swapper.apply(Change.same("deploy " + jar).onto(List.of(bundle)));
        } catch (InterruptedException | RuntimeException e) {
            if (identical.isEmpty()) bundles.remove(bundle);
            throw e;
        }
        others.forEach(bundles::remove);
        return Optional.of(revision);
    }

    /** Uninstalls a bundle, unless a stage or the shadow learner comes from it. */
    void undeploy(BundleRef bundle, Optional<Spec> shadow) {
        boolean shadows = shadow.flatMap(spec -> session.catalog().findIn(bundle, Kind.LEARNER, spec.id()))
                .isPresent();
        if (shadows || bindings.bundlesInUse().stream().anyMatch(used -> used.id() == bundle.id())) {
            throw new BadInputException(bundle + " is in use");
        }
        session.bundles().remove(bundle);
    }

    private void rememberForUndo(List<BundleRef> displaced) {
        if (displaced.isEmpty()) return;
        List<JarRef> jars = history.keepJars(List.of(displaced.get(displaced.size() - 1)));
        history.amend(revision -> revision.withMissingJars(jars));
    }

    /** Every plug-in in it must activate, and claim no id that belongs to a bundle of another name. */
    private void requireLoadable(BundleRef bundle) throws InterruptedException {
        session.bundles().requireComponents(bundle);
        Catalog catalog = session.catalog();
        for (Plugin plugin : catalog.all()) {
            if (plugin.bundle().id() != bundle.id()) continue;
            catalog.find(plugin.kind(), plugin.id());
            session.scheduler().within(session.fitLimit(), plugin::toString, () -> plugin.service(Object.class));
        }
    }
}
