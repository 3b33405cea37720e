package sinew.authoring;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import sinew.api.BadInputException;
import sinew.cli.Streams;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.bundle.PluginLoader;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.PatientRecord;
import sinew.core.session.Session;
import sinew.core.store.Home;

/** Keeps a running session in step with the home's plug-in folder, unless a patient's bundle set is in force. */
@Component(immediate = true)
public final class PluginWatcher {
    private static final int LOOK_MILLIS = 300;

    private final BundleContext context;
    private final Session session;
    private final Bundles bundles;
    private final Home home;
    private final Thread thread = new Thread(this::watch, "sinew-plugin-folder");
    /** What each file held, which cannot be asked once it is deleted. */
    private final Map<Path, JarRef> contents = new HashMap<>();

    @Activate
    public PluginWatcher(
            BundleContext context, @Reference Session session, @Reference Bundles bundles, @Reference Home home) {
        this.context = context;
        this.session = session;
        this.bundles = bundles;
        this.home = home;
        thread.setDaemon(true);
        session.whenClosed(thread::interrupt);
        thread.start();
    }

    @Deactivate
    void deactivate() {
        thread.interrupt();
    }

    private void watch() {
        try {
            // This bundle was installed just before the command loaded the folder's jars.
            FileTime loaded = FileTime.fromMillis(context.getBundle().getLastModified());
            JarFolder folder = new JarFolder(home.plugins(), loaded);
            for (Path jar : PluginLoader.jarsIn(home.plugins())) identify(jar).ifPresent(id -> contents.put(jar, id));
            while (true) {
                Thread.sleep(LOOK_MILLIS);
                JarFolder.News news = folder.look();
                for (Path jar : news.written()) attempt(jar, "was not deployed", () -> deploy(jar));
                for (Path jar : news.deleted()) attempt(jar, "was deleted, but stays loaded", () -> remove(jar));
            }
        } catch (IOException e) {
            session.warn(home.plugins() + " is not watched: " + PluginFailure.describe(e));
        } catch (InterruptedException sessionEnded) {
            Thread.currentThread().interrupt();
        }
    }

    private interface Action {
        void run() throws IOException, InterruptedException;
    }

    private void attempt(Path jar, String otherwise, Action action) throws InterruptedException {
        try {
            action.run();
        } catch (IOException | RuntimeException e) {
            if (Thread.interrupted()) throw new InterruptedException();
            session.warn(jar.getFileName() + " " + otherwise + ": " + PluginFailure.describe(e));
        }
    }

    private void deploy(Path jar) throws IOException, InterruptedException {
        if (isPinned()) {
            session.warn(jar + " is new, but a patient's bundle set changes only on request: 'deploy' it to use it");
            return;
        }
        JarRef identity = JarStore.identify(jar);
        if (session.deploy(jar).isPresent()) Streams.ERR.println("sinew: deployed " + identity + " from " + jar);
        contents.put(jar, identity);
    }

    private void remove(Path jar) throws IOException, InterruptedException {
        JarRef gone = contents.remove(jar);
        if (gone == null || isPinned() || contents.containsValue(gone)) return;
        Optional<BundleRef> bundle = bundles.find(gone);
        if (bundle.isEmpty()) return;
        session.undeploy(bundle.get());
        Streams.ERR.println("sinew: removed " + gone + ", since " + jar + " was deleted");
        if (bundles.named(gone.symbolicName()).isEmpty()) restoreBuiltIn(gone.symbolicName());
    }

    private void restoreBuiltIn(String symbolicName) throws IOException, InterruptedException {
        for (Path jar : PluginLoader.jarsIn(home.builtInPlugins())) {
            if (JarStore.identify(jar).symbolicName().equals(symbolicName)) session.deploy(jar);
        }
    }

    private boolean isPinned() {
        return context.getServiceReference(PatientRecord.class) != null;
    }

    private static Optional<JarRef> identify(Path jar) {
        try {
            return Optional.of(JarStore.identify(jar));
        } catch (IOException | BadInputException warnedOfAtTheStart) {
            return Optional.empty();
        }
    }
}
