package sinew.patient.session;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.PluginFailure;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Profile;

/** Stores each change of a session before it is acknowledged. What the disk refuses waits, and is tried again. */
final class RevisionSaver implements SessionListener, Closeable {
    private static final int RETRY_SECONDS = 2;

    private final PatientStore store;
    private final Software software;
    private final Consumer<String> messages;
    private final NavigableMap<Integer, Revision> waiting = new TreeMap<>();
    private final ScheduledExecutorService retries = Executors.newSingleThreadScheduledExecutor(RevisionSaver::thread);
    private Profile profile;
    private @Nullable List<JarRef> inUse;
    private @Nullable Future<?> retry;

    /** What is asked of the installed plug-ins. */
    interface Software {
        /** The bundle set as it is now, with its jars kept. */
        List<JarRef> bundleSet(List<JarRef> stored, List<JarRef> inUse) throws IOException;

        /** The revision's pipeline with every default written out. */
        PipelineSpec explicit(Revision revision);
    }

    RevisionSaver(PatientStore store, Profile profile, Software software, Consumer<String> messages) {
        this.store = store;
        this.profile = profile;
        this.software = software;
        this.messages = messages;
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "sinew-saving");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public synchronized void revised(Revision revision) throws IOException {
        // Models are large, and only the latest is needed for a start.
        waiting.replaceAll((number, earlier) -> earlier.withFit(Optional.empty()));
        Configuration explicit = revision.configuration().withPipeline(software.explicit(revision));
        waiting.put(revision.number(), revision.withConfiguration(explicit));
        inUse = revision.jars();
        try {
            save();
        } catch (IOException e) {
            if (retry == null)
                retry = retries.scheduleWithFixedDelay(this::tryAgain, RETRY_SECONDS, RETRY_SECONDS, TimeUnit.SECONDS);
            throw new IOException(PluginFailure.describe(e) + "; it is saved as soon as the disk allows", e);
        }
    }

    @Override
    public synchronized Optional<Revision> recall(int number) throws IOException {
        return waiting.containsKey(number) ? Optional.of(waiting.get(number)) : store.revision(number);
    }

    private void save() throws IOException {
        if (inUse == null) return;
        Profile next = profile.withBundles(software.bundleSet(profile.bundles(), inUse));
        if (waiting.isEmpty() && next.equals(profile)) return;
        store.save(next, List.copyOf(waiting.values()));
        profile = next;
        waiting.clear();
        if (retry == null) return;
        retry.cancel(false);
        retry = null;
        messages.accept("sinew: every change is now saved in " + store.file());
    }

    /** True if nothing is left waiting. */
    synchronized boolean tryAgain() {
        try {
            if (!waiting.isEmpty()) save();
            return true;
        } catch (IOException | BadInputException reportedAlready) {
            return false;
        }
    }

    /** Also notes bundles that changed while not in use, which made no revision. */
    @Override
    public synchronized void close() throws IOException {
        retries.shutdown();
        try {
            save();
        } catch (IOException e) {
            String lost =
                    waiting.isEmpty() ? "the bundle set" : "the changes from number " + waiting.firstKey() + " on";
            throw new IOException(lost + " could not be saved: " + PluginFailure.describe(e), e);
        }
    }
}
