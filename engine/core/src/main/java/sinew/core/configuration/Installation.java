package sinew.core.configuration;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import sinew.api.Positions;
import sinew.core.bundle.JarRef;
import sinew.core.signal.Ring;
import sinew.core.store.SavedModel;

/**
 * A pipeline that took force, with all that it takes to build the same again.
 *
 * @param after it decides every step after this count of frames
 * @param firstFrame the frame of the ring at which its filters started
 * @param silenced the selected channels, counted from 0, that it reads as zero
 * @param joints where they were
 * @param controllerMemory what the controller remembers, if it goes on from the last pipeline and is not a new one
 */
public record Installation(
        long after,
        long firstFrame,
        Ring ring,
        String description,
        Configuration configuration,
        SavedModel model,
        Set<Integer> silenced,
        List<JarRef> jars,
        Positions joints,
        String grip,
        Optional<double[]> controllerMemory) {

    /** The same stages as if they began after a later step, which they did not. */
    public Installation restatedAfter(long sample, Positions jointsThen, String gripThen) {
        return new Installation(
                sample,
                sample,
                ring,
                description,
                configuration,
                model,
                silenced,
                jars,
                jointsThen,
                gripThen,
                Optional.empty());
    }
}
