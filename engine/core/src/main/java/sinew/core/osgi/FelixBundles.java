package sinew.core.osgi;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import sinew.api.BadInputException;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.plugin.BundleRef;

/**
 * The bundles of a Felix framework. The platform is whatever was installed before the core started, and the product's
 * extras, which are installed on demand.
 */
final class FelixBundles implements Bundles {
    private static final Pattern REVISION = Pattern.compile("version(\\d+)\\.(\\d+)");
    private static final int REFRESH_SECONDS = 5;

    private final BundleContext context;
    private final Set<Long> platform;
    private final String extras;

    FelixBundles(BundleContext context, Path extras) {
        this.context = context;
        this.extras = extras.toAbsolutePath().normalize().toUri().toString();
        platform = Arrays.stream(context.getBundles()).map(Bundle::getBundleId).collect(Collectors.toUnmodifiableSet());
    }

    static BundleRef refer(Bundle bundle) {
        return new BundleRef(
                bundle.getBundleId(),
                String.valueOf(bundle.getSymbolicName()),
                bundle.getVersion().toString());
    }

    private boolean inPlatform(Bundle bundle) {
        return platform.contains(bundle.getBundleId()) || bundle.getLocation().startsWith(extras);
    }

    @Override
    public List<BundleRef> plugins() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> !inPlatform(bundle))
                .map(FelixBundles::refer)
                .toList();
    }

    @Override
    public boolean isPlatform(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .anyMatch(bundle -> inPlatform(bundle) && symbolicName.equals(bundle.getSymbolicName()));
    }

    @Override
    public boolean isEssential(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> inPlatform(bundle) && symbolicName.equals(bundle.getSymbolicName()))
                .anyMatch(bundle -> bundle.getHeaders("").get("Sinew-Optional") == null);
    }

    @Override
    public synchronized List<BundleRef> install(List<Path> jars) {
        List<Bundle> installed = new ArrayList<>();
        Path current = Path.of("");
        Bundle starting = null;
        try {
            for (Path jar : jars) {
                current = jar;
                installed.add(context.installBundle(freeLocation(jar)));
            }
            for (int i = 0; i < jars.size(); i++) {
                current = jars.get(i);
                starting = installed.get(i);
                startUnlessFragment(starting);
            }
            return installed.stream().map(FelixBundles::refer).toList();
        } catch (BundleException e) {
            String reason = explain(starting, e);
            installed.forEach(bundle -> remove(refer(bundle)));
            throw new BadInputException(current + " cannot start: " + reason);
        }
    }

    /** A location names one bundle. A fragment of the URL tells versions apart, and still opens the same file. */
    private String freeLocation(Path jar) {
        String url = jar.toAbsolutePath().normalize().toUri().toString();
        String location = url;
        for (int copy = 2; context.getBundle(location) != null; copy++) location = url + "#" + copy;
        return location;
    }

    private static void startUnlessFragment(Bundle bundle) throws BundleException {
        if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) bundle.start();
    }

    private String explain(@Nullable Bundle bundle, BundleException e) {
        return Optional.ofNullable(bundle)
                .filter(unresolved -> e.getType() == BundleException.RESOLVE_ERROR)
                .flatMap(new UnmetRequirements(context)::of)
                .orElse(e.getMessage() + (e.getCause() == null ? "" : " " + e.getCause()));
    }

    @Override
    public void requireComponents(BundleRef reference) {
        Bundle bundle = context.getBundle(reference.id());
        Optional<String> problem = bundle == null ? Optional.empty() : new Components(context, bundle).problem();
        if (problem.isPresent()) throw new BadInputException(reference + " is broken: " + problem.get());
    }

    @Override
    public void start(BundleRef reference) {
        Bundle bundle = context.getBundle(reference.id());
        try {
            if (bundle != null) startUnlessFragment(bundle);
        } catch (BundleException e) {
            throw new BadInputException(reference + " cannot start: " + explain(bundle, e));
        }
    }

    @Override
    public void remove(BundleRef reference) {
        Bundle bundle = context.getBundle(reference.id());
        if (bundle == null) return;
        try {
            bundle.uninstall();
        } catch (BundleException | IllegalStateException e) {
            // Somebody else may have uninstalled it meanwhile, which is as good.
            if (bundle.getState() != Bundle.UNINSTALLED)
                throw new IllegalStateException("cannot remove " + reference, e);
        }
        refreshIfUnused(bundle);
    }

    /** A refresh restarts whatever imports from the bundle, so a library that is still used stays loaded. */
    private void refreshIfUnused(Bundle bundle) {
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        if (!wiring.getRemovalPendingBundles().contains(bundle)
                || wiring.getDependencyClosure(List.of(bundle)).size() > 1) {
            return;
        }
        CountDownLatch refreshed = new CountDownLatch(1);
        wiring.refreshBundles(List.of(bundle), event -> refreshed.countDown());
        try {
            refreshed.await(REFRESH_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** OSGi has no way to read a bundle's bytes back. Felix keeps them beside its data, as versionR.N/bundle.jar. */
    @Override
    public Optional<Path> contents(BundleRef reference) {
        Bundle bundle = context.getBundle(reference.id());
        try {
            File data = bundle == null ? null : bundle.getDataFile("");
            if (data == null) return Optional.empty();
            try (Stream<Path> revisions = Files.list(data.toPath().resolveSibling(""))) {
                return revisions
                        .filter(folder -> Files.exists(folder.resolve("bundle.jar")))
                        .max(Comparator.comparingLong(FelixBundles::revisionOrder))
                        .map(folder -> folder.resolve("bundle.jar"));
            }
        } catch (IOException | IllegalStateException uninstalledMeanwhile) {
            return Optional.empty();
        }
    }

    private static long revisionOrder(Path folder) {
        Matcher name = REVISION.matcher(String.valueOf(folder.getFileName()));
        return name.matches() ? (Long.parseLong(name.group(1)) << 32) + Long.parseLong(name.group(2)) : -1;
    }

    @Override
    public Optional<JarRef> identify(BundleRef bundle) {
        Optional<Path> jar = contents(bundle);
        try {
            return jar.isEmpty() ? Optional.empty() : Optional.of(JarStore.identify(jar.get()));
        } catch (IOException | BadInputException replacedMeanwhile) {
            return Optional.empty();
        }
    }
}
