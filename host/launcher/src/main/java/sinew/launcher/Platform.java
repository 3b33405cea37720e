package sinew.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** An embedded Felix with those of the platform's bundles started that a command needs. Plug-ins are installed later, by the command. */
final class Platform implements AutoCloseable {
    /** These come from the class path: slf4j binds once, and a native library belongs to one class loader. ONNX Runtime
     * is there only if it was installed, and is loaded when a plug-in first uses it. */
    private static final String CLASS_PATH_PACKAGES =
            "org.slf4j;org.slf4j.spi;org.slf4j.event;org.slf4j.helpers;version=2.0.17,"
                    + "com.fazecast.jSerialComm;version=2.11.4,org.sqlite;version=3.53.4,"
                    + "ai.onnxruntime;version=1.26.0";

    /** Metatype needs its packages. Once started, it would keep every bundle that was ever installed in memory. */
    private static final String LOG_BUNDLE = "org.apache.felix.log";

    /** A header that lists a bundle's commands which use no serial port, and no service of a bundle it does not import. */
    private static final String SELF_CONTAINED = "Sinew-Self-Contained-Commands";

    private final FrameworkCache cache;
    private final BundleContext context;

    private Platform(FrameworkCache cache, BundleContext context) {
        this.cache = cache;
        this.context = context;
    }

    /** {@code awaitCommand} returns when the command has wound up after a signal. */
    static Platform start(Path product, Path home, String command, Runnable awaitCommand)
            throws IOException, BundleException {
        Preloader.start();
        FrameworkCache cache = FrameworkCache.fresh();
        try {
            System.setProperty("sinew.scratch", cache.folder().toString());
            ClassPathBundles classPath = new ClassPathBundles();
            Bundle felix = new FrameworkFactory().newFramework(properties(product, home, cache), classPath);
            felix.start();
            BundleContext context = felix.getBundleContext();
            offerServices(context, home);
            List<Bundle> bundles = new ArrayList<>();
            for (Path jar : jarsIn(product.resolve("bundles"))) bundles.add(classPath.install(context, jar));
            Optional<Set<Bundle>> few = enoughFor(command, felix, bundles);
            if (few.isEmpty()) SerialLibrary.prepare(cache.folder(), awaitCommand);
            else bundles.retainAll(few.get());
            for (Bundle bundle : bundles) {
                if (!LOG_BUNDLE.equals(bundle.getSymbolicName())) bundle.start();
            }
            return new Platform(cache, context);
        } catch (IOException | BundleException | RuntimeException e) {
            cache.delete();
            throw e;
        }
    }

    /** The bundle that lists this command in {@link #SELF_CONTAINED}, and the bundles whose components it may use. */
    private static Optional<Set<Bundle>> enoughFor(String command, Bundle felix, List<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            String listed = bundle.getHeaders("").get(SELF_CONTAINED);
            if (listed == null || !List.of(listed.split(" ")).contains(command)) continue;
            if (!felix.adapt(FrameworkWiring.class).resolveBundles(List.of(bundle))) break;
            Set<Bundle> needed = new HashSet<>();
            addWithProviders(bundle, needed);
            return Optional.of(needed);
        }
        return Optional.empty();
    }

    private static void addWithProviders(Bundle bundle, Set<Bundle> found) {
        if (!found.add(bundle)) return;
        for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
            Bundle provider = wire.getProvider().getBundle();
            boolean runsComponents = wire.getCapability().getNamespace().equals("osgi.extender");
            if (runsComponents || provider.getHeaders("").get("Service-Component") != null)
                addWithProviders(provider, found);
        }
    }

    private static Map<String, String> properties(Path product, Path home, FrameworkCache cache) {
        Map<String, String> properties = new HashMap<>();
        properties.put("sinew.product", product.toString());
        properties.put("sinew.home", home.toString());
        properties.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
        properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, CLASS_PATH_PACKAGES);
        // Felix logs to standard output, which is for results.
        properties.put("felix.log.level", "0");
        // Starting the resolver's threads takes longer than resolving.
        properties.put("felix.resolver.parallelism", "1");
        properties.put("ds.log.enabled", "false");
        properties.put("gosh.args", "--nointeractive");
        return properties;
    }

    /** Offers a session the line editor that {@code sinew shell} uses, and the home's log. */
    @SuppressWarnings("JdkObsolete") // The framework takes a Dictionary.
    private static void offerServices(BundleContext context, Path home) {
        Runnable terminal = () -> new ShellClient(home).runOwnTerminal();
        context.registerService(Runnable.class, terminal, new Hashtable<>(Map.of("sinew.terminal", true)));
        Supplier<AutoCloseable> log = () -> LogProvider.open(home.resolve("log"));
        context.registerService(Supplier.class.getName(), log, new Hashtable<>(Map.of("sinew.log", true)));
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** Runs a command line and returns its exit status. */
    @SuppressWarnings("unchecked") // The service's property is its promise of this type.
    int run(String[] arguments) throws BundleException {
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(ToIntFunction.class.getName(), "(sinew.main=true)");
            if (found == null) throw new BundleException("the bundle sinew.cli is missing or did not start");
            return ((ToIntFunction<String[]>) context.getService(found[0])).applyAsInt(arguments);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The command has flushed all that matters. Felix is not stopped, since a hung plug-in could hold that up. */
    @Override
    public void close() {
        cache.delete();
    }
}
