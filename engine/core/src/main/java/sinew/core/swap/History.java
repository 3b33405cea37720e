package sinew.core.swap;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Change;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.PluginFailure;
import sinew.core.training.SavedFit;

/** The latest revisions of a session, their jars, and those who store them. It only grows: an undo is one more revision. */
final class History {
    private static final int MOST_REVISIONS = 200;

    /** Models are large, and an older revision's can be fitted again. */
    private static final int MOST_FITS = 4;

    private final KeptJars keptJars;
    private final List<SessionListener> listeners;
    private final Consumer<String> warnings;
    private final int lastInherited;

    /** Replaced whole, so that any thread can read it during a change. */
    private volatile List<Revision> revisions;

    History(List<Revision> earlier, KeptJars keptJars, List<SessionListener> listeners, Consumer<String> warnings) {
        this.keptJars = keptJars;
        this.listeners = listeners;
        this.warnings = warnings;
        revisions = List.copyOf(earlier);
        lastInherited = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).number();
    }

    /** True if the revision was made before this session started. */
    boolean inherited(int number) {
        return number <= lastInherited;
    }

    List<Revision> all() {
        return revisions;
    }

    /** Empty only before a wearer's first session has started. */
    Optional<Revision> latest() {
        List<Revision> all = revisions;
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
    }

    Revision present() {
        return latest().orElseThrow();
    }

    Configuration configuration() {
        return present().configuration();
    }

    Optional<Revision> find(int number) {
        return revisions.stream()
                .filter(revision -> revision.number() == number)
                .findFirst();
    }

    /** A revision as a listener has stored it, whole. */
    Optional<Revision> stored(int number) throws IOException {
        for (SessionListener listener : listeners) {
            Optional<Revision> stored = listener.recall(number);
            if (stored.isPresent()) return stored;
        }
        return Optional.empty();
    }

    /** Keeps these bundles' jars for {@code undo}, and returns their hashes. */
    List<JarRef> keepJars(List<BundleRef> bundles) {
        return keptJars.keep(bundles, latest().map(Revision::jars).orElse(List.of()));
    }

    Revision add(Change change, Configuration configuration, List<JarRef> jars, Optional<SavedFit> fit) {
        int last = latest().map(Revision::number).orElse(0);
        List<Revision> next = new ArrayList<>(revisions);
        next.add(new Revision(
                last + 1, change.undoTo().orElse(last), Instant.now(), change.description(), configuration, jars, fit));
        int tooOld = next.size() - 1 - MOST_FITS;
        if (tooOld >= 0) next.set(tooOld, next.get(tooOld).withFit(Optional.empty()));
        if (next.size() > MOST_REVISIONS) next.remove(0);
        return publish(next);
    }

    /** Changes the latest revision, which keeps its number. */
    void amend(UnaryOperator<Revision> amendment) {
        List<Revision> next = new ArrayList<>(revisions);
        next.set(next.size() - 1, amendment.apply(present()));
        publish(next);
    }

    private Revision publish(List<Revision> next) {
        revisions = List.copyOf(next);
        Revision revision = present();
        for (SessionListener listener : listeners) {
            try {
                listener.revised(revision);
            } catch (IOException | RuntimeException e) {
                warnings.accept("'" + revision.description() + "' is in force, but was not saved: "
                        + PluginFailure.describe(e));
            }
        }
        return revision;
    }
}
