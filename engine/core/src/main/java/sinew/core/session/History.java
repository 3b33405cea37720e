package sinew.core.session;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Change;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.training.SavedFit;

/** The latest revisions of a session. It only grows: an undo is one more revision. Safe on any thread. */
final class History {
    private static final int MOST_REVISIONS = 200;

    /** Models are large, and an older revision's can be fitted again. */
    private static final int MOST_FITS = 4;

    private final List<Revision> revisions;
    private final int lastInherited;

    History(List<Revision> earlier) {
        revisions = new ArrayList<>(earlier);
        lastInherited = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).number();
    }

    /** True if the revision was made before this session started. */
    boolean inherited(int number) {
        return number <= lastInherited;
    }

    synchronized List<Revision> all() {
        return List.copyOf(revisions);
    }

    synchronized Optional<Revision> latest() {
        return revisions.isEmpty() ? Optional.empty() : Optional.of(revisions.get(revisions.size() - 1));
    }

    synchronized Optional<Revision> find(int number) {
        return revisions.stream()
                .filter(revision -> revision.number() == number)
                .findFirst();
    }

    synchronized Revision add(Change change, Configuration configuration, List<JarRef> jars, Optional<SavedFit> fit) {
        int last = latest().map(Revision::number).orElse(0);
        Revision added = new Revision(
                last + 1, change.undoTo().orElse(last), Instant.now(), change.description(), configuration, jars, fit);
        revisions.add(added);
        int tooOld = revisions.size() - 1 - MOST_FITS;
        if (tooOld >= 0) revisions.set(tooOld, revisions.get(tooOld).withFit(Optional.empty()));
        if (revisions.size() > MOST_REVISIONS) revisions.remove(0);
        return added;
    }

    synchronized Revision amendLatest(UnaryOperator<Revision> amendment) {
        Revision amended = amendment.apply(latest().orElseThrow());
        revisions.set(revisions.size() - 1, amended);
        return amended;
    }
}
