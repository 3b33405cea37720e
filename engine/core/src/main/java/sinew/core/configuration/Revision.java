package sinew.core.configuration;

import java.time.Instant;
import java.util.ArrayList;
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

    /** Adds those of the jars whose symbolic name it does not have. */
    public Revision withMissingJars(List<JarRef> others) {
        List<String> names = jars.stream().map(JarRef::symbolicName).toList();
        List<JarRef> all = new ArrayList<>(jars);
        others.stream().filter(jar -> !names.contains(jar.symbolicName())).forEach(all::add);
        return new Revision(number, undoTo, time, description, configuration, all, fit);
    }
}
