package sinew.core.swap;

import java.util.List;
import java.util.Optional;
import sinew.core.acquisition.DeviceSlot;
import sinew.core.acquisition.OpenDevice;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Change;
import sinew.core.control.Cause;
import sinew.core.delivery.Outputs;
import sinew.core.loop.Hold;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Kind;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;
import sinew.core.training.SavedFit;

/** Brings back by itself whatever a stopped bundle took away. */
final class Recovery {
    private static final Change NOTHING = Change.same("a plug-in came back");

    private final Swapper swapper;
    private final Bindings bindings;
    private final DeviceSlot device;
    private final PipelineSlot pipeline;
    private final Outputs outputs;
    private final History history;

    Recovery(
            Swapper swapper,
            Bindings bindings,
            DeviceSlot device,
            PipelineSlot pipeline,
            Outputs outputs,
            History history) {
        this.swapper = swapper;
        this.bindings = bindings;
        this.device = device;
        this.pipeline = pipeline;
        this.outputs = outputs;
        this.history = history;
    }

    /** Tries the device and the outputs again, if they are closed. */
    void reopenPorts() throws InterruptedException {
        if (!device.isEmpty() && !outputs.anyClosed()) return;
        if (device.isEmpty()) reopenDevice();
        outputs.reopen(bindings.finderFor(NOTHING));
        outputs.plugins().forEach(bindings::bind);
        if (!device.isEmpty() && !outputs.anyClosed() && pipeline.build().isPresent())
            noteUpdates(history.present().fit());
    }

    private void reopenDevice() throws InterruptedException {
        try {
            Spec spec = history.configuration().device().spec();
            OpenDevice opened = device.open(
                    Stage.of(bindings.finderFor(NOTHING), Kind.DEVICE, spec),
                    history.configuration().device().channels());
            if (!opened.fits(device.ring(), history.configuration().device().channels())) {
                device.close(opened);
                throw new PluginFailure(
                        opened.stage() + " came back with " + opened.signal() + ": 'use device' accepts that");
            }
            bindings.bind(opened.stage().plugin());
            device.start(opened);
        } catch (RuntimeException e) {
            device.stop(PluginFailure.describe(e));
        }
    }

    /** Refits the pipeline if its bundles are back. After a fault, that takes a jar other than the one that failed. */
    void restorePipeline() throws InterruptedException {
        if (pipeline.inForce().isPresent()) return;
        pipeline.retire();
        Cause cause = pipeline.outage().map(Hold::cause).orElse(Cause.ABSENT);
        try {
            Stages stages = bindings.stages(history.configuration());
            boolean sameJars = history.present().jars().containsAll(history.keepJars(stages.bundles()));
            if (cause == Cause.FAULT && sameJars) return;
            Optional<SavedFit> known = history.present().fit().filter(any -> sameJars);
            noteUpdates(swapper.rebuild(NOTHING.loading(any -> known), pipeline.silenced()));
        } catch (RuntimeException e) {
            if (cause != Cause.FAULT) pipeline.explainOutage(cause, PluginFailure.describe(e));
        }
    }

    /** A bundle that came back with other bytes is a change like any other, and can be undone. */
    private void noteUpdates(Optional<SavedFit> fit) {
        List<JarRef> jars = history.keepJars(bindings.bundlesInUse());
        List<String> updated = jars.stream()
                .filter(jar -> !history.present().jars().contains(jar))
                .map(JarRef::toString)
                .toList();
        if (!updated.isEmpty())
            history.add(Change.same("update to " + String.join(", ", updated)), history.configuration(), jars, fit);
    }
}
