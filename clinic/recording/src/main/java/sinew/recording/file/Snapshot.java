package sinew.recording.file;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sinew.api.Limb;
import sinew.api.Signal;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Installation;
import sinew.core.signal.ChannelSelection;
import sinew.core.store.SavedModel;

/**
 * An {@link Installation} as a recording keeps it.
 *
 * @param whole all the device's channels
 * @param warmUp the frames from {@code firstFrame} on, unless the recording has them already
 * @param controllerMemory what the controller remembered, if it went on from the last pipeline and was not a new one
 */
public record Snapshot(
        long after,
        long firstFrame,
        String description,
        String device,
        Signal whole,
        ChannelSelection channels,
        Set<Integer> silenced,
        boolean adapting,
        List<JarRef> jars,
        Map<String, Double> joints,
        String grip,
        SavedModel model,
        Optional<WarmUp> warmUp,
        Optional<double[]> controllerMemory)
        implements Entry {

    public static Snapshot of(Installation installation, long firstFrame, Optional<WarmUp> warmUp) {
        return new Snapshot(
                installation.after(),
                firstFrame,
                installation.description(),
                installation.configuration().device().spec().toString(),
                installation.ring().signal(),
                installation.configuration().device().channels(),
                installation.silenced(),
                installation.configuration().adapting(),
                installation.jars(),
                installation.joints().byId(),
                installation.grip(),
                installation.model(),
                warmUp,
                installation.controllerMemory());
    }

    public Limb limb() {
        return model.pipeline().prosthesis();
    }

    /** What the live stages may have known and this lacks, so that a replay can differ from here on. */
    public Optional<String> unsaved() {
        if (controllerMemory.isEmpty()) return Optional.empty();
        if (adapting && model.fit().isEmpty() && !model.calibration().labels().isEmpty())
            return Optional.of("the learner " + model.pipeline().learner().id() + " does not save its models");
        return Optional.of("the controller " + model.pipeline().controller().id() + " does not save what it remembers")
                .filter(any -> controllerMemory.get().length == 0);
    }

    /** The places of the selected channels in a frame. */
    public int[] selected() {
        return channels.indices(whole.channels());
    }
}
