package sinew.core.session;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import sinew.core.bundle.JarRef;
import sinew.core.training.SavedFit;

/**
 * The state of a session after one change: specs, hashes and numbers, never a plug-in's objects.
 *
 * @param number counted from 1
 * @param undoTo the revision that {@code undo} returns to from here; 0 for none
 * @param jars the bundles in use
 * @param fit the model, while it is kept; without it the calibration is fitted again
 */
public record Revision(
        int number,
        int undoTo,
        Instant time,
        String description,
        Configuration configuration,
        List<JarRef> jars,
        Optional<SavedFit> fit) {

    public Revision {
        jars = List.copyOf(jars);
    }

    public Revision withFit(Optional<SavedFit> next) {
        return new Revision(number, undoTo, time, description, configuration, jars, next);
    }

    public Revision withConfiguration(Configuration next) {
        return new Revision(number, undoTo, time, description, next, jars, fit);
    }

    Revision withJars(List<JarRef> next) {
        return new Revision(number, undoTo, time, description, configuration, next, fit);
    }
}
