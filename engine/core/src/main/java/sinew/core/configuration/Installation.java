package sinew.core.configuration;

import java.util.List;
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
        String grip) {}
