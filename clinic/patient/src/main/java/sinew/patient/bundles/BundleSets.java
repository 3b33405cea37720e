package sinew.patient.bundles;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;
import sinew.api.BadInputException;
import sinew.cli.Streams;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.bundle.PluginLoader;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFinder;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;

/** Installs bundle sets in this framework, and says which set it is running. A set has one jar for each name. */
public final class BundleSets {
    private final Framework framework;
    private final Bundles bundles;
    private final Catalog catalog;
    private final Home home;
    private final JarStore store;

    /** By the framework's copy, of which an update makes a new one. */
    private final Map<Path, JarRef> identified = new ConcurrentHashMap<>();

    /** Held from the first jar that is kept until the process ends. */
    private @Nullable Closeable adding;

    public BundleSets(BundleContext context, Bundles bundles, Catalog catalog, Home home) {
        framework = new Framework(context);
        this.bundles = bundles;
        this.catalog = catalog;
        this.home = home;
        store = new JarStore(home.jars());
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Installs exactly this set, but for these jars, which join it in place of any of the same name. */
    public void install(List<JarRef> set, List<Path> replacements) throws IOException {
        Map<JarRef, Path> files = identifyAll(replacements);
        Set<String> replaced = names(files.keySet());
        for (JarRef jar : set) {
            if (!replaced.contains(jar.symbolicName())) files.put(jar, store.find(jar));
        }
        installFiles(files);
    }

    /** Installs these jars together. If one cannot resolve, the refusal names it and what it lacks. */
    public void installFiles(Map<JarRef, Path> files) throws IOException {
        try {
            Map<JarRef, Path> sorted =
                    new TreeMap<>(Comparator.comparing(JarRef::symbolicName).thenComparing(JarRef::sha256));
            sorted.putAll(files);
            bundles.install(List.copyOf(sorted.values()));
        } catch (BadInputException e) {
            String reason = String.valueOf(e.getMessage());
            for (Map.Entry<JarRef, Path> file : files.entrySet()) {
                reason = reason.replace(file.getValue() + " ", file.getKey() + " (" + file.getValue() + ") ");
            }
            throw new BadInputException("the bundle set is refused: " + reason, e);
        }
    }

    /** Installs the highest version of what this computer has, these jars in their place, and the rest of that set. */
    public void installLatest(List<JarRef> set, List<Path> replacements) throws IOException, InterruptedException {
        Map<JarRef, Path> files = identifyAll(replacements);
        new PluginLoader(bundles, home, Streams::warn).load(List.of());
        Set<String> replaced = names(files.keySet());
        Map<String, BundleRef> highest = highestOf(bundles.plugins());
        removeUnless(bundle -> !replaced.contains(bundle.symbolicName()) && highest.containsValue(bundle));
        for (JarRef jar : set) {
            if (!replaced.contains(jar.symbolicName()) && !highest.containsKey(jar.symbolicName()))
                files.put(jar, store.find(jar));
        }
        installFiles(files);
        // A bundle may still be wired to a library that has gone, and would fail only at the next start.
        framework.refresh();
        bundles.plugins().forEach(bundles::start);
    }

    /** Removes every plug-in, so that another set can be installed. */
    public void clear() throws InterruptedException {
        removeUnless(bundle -> false);
        framework.refresh();
    }

    /** Installs those of this computer's plug-ins whose names are not in the running set, and returns them. */
    public List<BundleRef> borrow() throws IOException {
        List<BundleRef> own = bundles.plugins();
        Set<String> taken = own.stream().map(BundleRef::symbolicName).collect(Collectors.toSet());
        new PluginLoader(bundles, home, Streams::warn).load(List.of());
        Map<String, BundleRef> highest = highestOf(bundles.plugins());
        removeUnless(bundle ->
                own.contains(bundle) || (!taken.contains(bundle.symbolicName()) && highest.containsValue(bundle)));
        return bundles.plugins().stream()
                .filter(bundle -> !own.contains(bundle))
                .toList();
    }

    /** Removes those of the candidates that neither these plug-ins nor any other bundle need. */
    public void dropUnneeded(Collection<BundleRef> candidates, Collection<Plugin> needed) {
        Set<Long> roots =
                needed.stream().map(plugin -> plugin.bundle().id()).collect(Collectors.toCollection(HashSet::new));
        bundles.plugins().stream()
                .filter(bundle -> !candidates.contains(bundle))
                .forEach(bundle -> roots.add(bundle.id()));
        Set<Long> kept = framework.withRequirements(roots);
        removeUnless(bundle -> kept.contains(bundle.id()));
    }

    public void narrowTo(Collection<Plugin> needed) {
        dropUnneeded(bundles.plugins(), needed);
    }

    /** The jars that work in this framework now. Of two with one name, it is the one installed later. */
    public List<JarRef> running() {
        Map<String, JarRef> jars = new TreeMap<>();
        bundles.plugins().stream()
                .filter(framework::works)
                .sorted(Comparator.comparingLong(BundleRef::id))
                .forEach(bundle -> identify(bundle).ifPresent(jar -> jars.put(jar.symbolicName(), jar)));
        return List.copyOf(jars.values());
    }

    /** Copies those of the jars that are installed into the home's store. */
    public void keep(Collection<JarRef> jars) throws IOException {
        for (BundleRef bundle : bundles.plugins()) {
            Optional<JarRef> jar = identify(bundle).filter(jars::contains);
            Optional<Path> file = bundles.contents(bundle);
            if (jar.isPresent() && file.isPresent()) keep(jar.get(), file.get());
        }
    }

    /** Copies a jar into the home's store, over a damaged copy if there is one. */
    public synchronized void keep(JarRef jar, Path file) throws IOException {
        if (adding == null) adding = JarLock.forAdding(home);
        store.keep(jar, file);
        try {
            store.find(jar);
        } catch (BadInputException damaged) {
            DurableFiles.replace(store.folder().resolve(jar.sha256() + ".jar"), out -> Files.copy(file, out));
        }
    }

    /** Empty once it has been uninstalled. */
    public Optional<JarRef> identify(BundleRef bundle) {
        return bundles.contents(bundle)
                .map(file -> identified.computeIfAbsent(
                        file, any -> bundles.identify(bundle).orElse(null)));
    }

    /** Finds a plug-in in one of these jars, even while another version is installed beside it. */
    public PluginFinder finderAmong(List<JarRef> jars) {
        return (kind, id) -> catalog.all().stream()
                .filter(plugin -> plugin.kind() == kind && plugin.id().equals(id))
                .filter(plugin ->
                        identify(plugin.bundle()).filter(jars::contains).isPresent())
                .findFirst()
                .orElseGet(() -> catalog.find(kind, id));
    }

    public List<JarRef> jarsOf(Collection<Plugin> plugins) {
        return plugins.stream()
                .flatMap(plugin -> identify(plugin.bundle()).stream())
                .distinct()
                .sorted(Comparator.comparing(JarRef::symbolicName))
                .toList();
    }

    private Map<JarRef, Path> identifyAll(List<Path> files) throws IOException {
        Map<JarRef, Path> jars = new LinkedHashMap<>();
        for (Path file : files) {
            JarRef jar = JarStore.identify(file);
            if (bundles.isPlatform(jar.symbolicName())) {
                throw new BadInputException(file + " is " + jar.symbolicName() + ", a part of Sinew and not a plug-in");
            }
            if (!jars.containsKey(jar) && names(jars.keySet()).contains(jar.symbolicName())) {
                throw new BadInputException(
                        file + " is a second " + jar.symbolicName() + ": a bundle set has one of each name");
            }
            jars.put(jar, file);
        }
        return jars;
    }

    private void removeUnless(Predicate<BundleRef> wanted) {
        bundles.plugins().stream().filter(wanted.negate()).forEach(bundles::remove);
    }

    private static Set<String> names(Collection<JarRef> jars) {
        return jars.stream().map(JarRef::symbolicName).collect(Collectors.toSet());
    }

    private static Map<String, BundleRef> highestOf(List<BundleRef> installed) {
        Map<String, BundleRef> highest = new HashMap<>();
        installed.stream()
                .sorted(Comparator.comparing((BundleRef bundle) -> Version.parseVersion(bundle.version()))
                        .thenComparingLong(BundleRef::id))
                .forEach(bundle -> highest.put(bundle.symbolicName(), bundle));
        return highest;
    }
}
