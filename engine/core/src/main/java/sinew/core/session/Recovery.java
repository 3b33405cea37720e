package sinew.core.session;

import java.util.List;
import java.util.Optional;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Change;
import sinew.core.control.Cause;
import sinew.core.loop.LoopState;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Kind;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.PluginFinder;
import sinew.core.plugin.Stage;
import sinew.core.training.SavedFit;

/** Brings back by itself whatever a stopped bundle took away. Its callers hold the session's lock. */
record Recovery(Swapper swapper) {
    private static final Change NOTHING = Change.same("a plug-in came back");

    /** True if the device or an output is closed, which is tried again and again. */
    boolean portsClosed() {
        return swapper.device().isEmpty() || swapper.outputs().anyClosed();
    }

    void reopenPorts() throws InterruptedException {
        if (!portsClosed()) return;
        if (swapper.device().isEmpty()) reopenDevice();
        swapper.outputs().recover(finder());
        if (!portsClosed() && swapper.pipeline().build().isPresent())
            noteUpdates(swapper.latest().fit());
    }

    private void reopenDevice() throws InterruptedException {
        Engine engine = swapper.engine();
        try {
            OpenDevice opened = swapper.device()
                    .open(Stage.of(
                            finder(),
                            Kind.DEVICE,
                            swapper.configuration().device().spec()));
            if (!opened.signal().equals(engine.ring().signal())) {
                opened.close(engine);
                throw new PluginFailure(
                        opened.stage() + " came back with " + opened.signal() + ": 'use device' accepts that");
            }
            swapper.bindings().bind(opened.stage().plugin());
            swapper.device().start(opened);
        } catch (RuntimeException e) {
            swapper.device().stop(PluginFailure.describe(e));
        }
    }

    /** Refits the pipeline if its bundles are back. After a fault, that takes a jar other than the one that failed. */
    void restorePipeline() throws InterruptedException {
        if (swapper.pipeline().healthy().isPresent()) return;
        Cause cause = swapper.pipeline().outage().map(LoopState.Hold::cause).orElse(Cause.ABSENT);

        try {
            Stages stages = swapper.stages();
            boolean sameJars = swapper.latest().jars().containsAll(swapper.keepJars(stages.bundles()));
            if (cause == Cause.FAULT && sameJars) return;
            Optional<SavedFit> known = swapper.latest().fit().filter(any -> sameJars);
            noteUpdates(swapper.rebuild(
                    NOTHING.loading(any -> known), swapper.pipeline().silenced()));
        } catch (RuntimeException e) {
            String reason = PluginFailure.describe(e);
            if (cause != Cause.FAULT) swapper.engine().loop().tell(loop -> loop.suspend(cause, reason));
        }
    }

    /** A bundle that came back with other bytes is a change like any other, and can be undone. */
    private void noteUpdates(Optional<SavedFit> fit) {
        List<JarRef> jars = swapper.keepJars(swapper.bindings().bundlesInUse());
        List<String> updated = jars.stream()
                .filter(jar -> !swapper.latest().jars().contains(jar))
                .map(JarRef::toString)
                .toList();
        if (updated.isEmpty()) return;
        Change update = Change.same("update to " + String.join(", ", updated));
        swapper.publish(swapper.history().add(update, swapper.configuration(), jars, fit));
    }

    private PluginFinder finder() {
        return swapper.bindings().finderFor(NOTHING);
    }
}
