package sinew.core.session;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.bundle.JarRef;
import sinew.core.calibration.CalibrationSet;
import sinew.core.configuration.Change;
import sinew.core.configuration.Change.Learning;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.loop.LoopState;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Kind;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Stage;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Ring;
import sinew.core.store.SavedModel;
import sinew.core.training.SavedFit;

/**
 * Carries out a change: everything that can fail is done while the old stages work on, and then all is switched. Its
 * callers hold the session's lock.
 */
record Swapper(
        Engine engine,
        Bindings bindings,
        DeviceSlot device,
        PipelineSlot pipeline,
        Outputs outputs,
        History history,
        List<SessionListener> listeners) {

    private static final long DRAIN_POLL_NANOS = 200_000;

    Configuration configuration() {
        return latest().configuration();
    }

    Revision latest() {
        return history.latest().orElseThrow();
    }

    /** Applies a change and adds it to the history. */
    Revision apply(Change change) throws InterruptedException {
        checkpoint();
        Configuration present = configuration();
        Optional<DeviceChoice> choice = change.device().map(next -> next.apply(present.device()));
        if (choice.isEmpty() && bindings.displaces(change, List.of(Kind.DEVICE)))
            choice = Optional.of(present.device());
        if (choice.isEmpty()) return commit(change, change.edit().apply(present), Optional.empty());

        OpenDevice opened = device.open(
                Stage.of(bindings.finderFor(change), Kind.DEVICE, choice.get().spec()));
        try {
            return commit(
                    change, change.edit().apply(onDevice(present, choice.get(), opened.signal())), Optional.of(opened));
        } catch (InterruptedException | RuntimeException e) {
            opened.close(engine);
            throw e;
        }
    }

    /** A selection and a calibration belong to a signal, and are left behind with it. */
    private Configuration onDevice(Configuration present, DeviceChoice choice, Signal whole) {
        boolean sameWidth = whole.channels() == engine.ring().signal().channels();
        boolean inherited = choice.channels().equals(present.device().channels());
        DeviceChoice next = sameWidth || !inherited
                ? choice
                : new DeviceChoice(choice.spec(), ChannelSelection.ALL, Optional.empty());
        Configuration moved = present.withDevice(next, next.select(whole));
        return SavedModel.compatible(present.signal(), moved.signal())
                ? moved
                : moved.withCalibration(CalibrationSet.EMPTY);
    }

    /** Puts a whole configuration in force, on a device that has just been opened or on the present one. */
    Revision commit(Change change, Configuration next, Optional<OpenDevice> opened) throws InterruptedException {
        Optional<Configuration> present = history.latest().map(Revision::configuration);
        boolean otherSignal = opened.filter(
                        open -> !open.signal().equals(engine.ring().signal()))
                .isPresent();
        boolean rebuild = otherSignal
                || present.filter(next::decidesLike).isEmpty()
                || change.learning() != Learning.CONTINUE
                || !Collections.disjoint(change.moved(), Kind.PIPELINE)
                || bindings.displaces(change, Kind.PIPELINE);
        Optional<SavedFit> fit = history.latest().flatMap(Revision::fit);
        try {
            if (rebuild) {
                fit = rebuild(
                        change, next, opened.filter(any -> otherSignal), otherSignal ? Set.of() : pipeline.silenced());
            } else {
                outputs.open(next.outputs(), change);
            }
        } catch (InterruptedException | RuntimeException e) {
            outputs.keepOnly(present.map(Configuration::outputs).orElse(List.of()));
            throw e;
        }
        outputs.keepOnly(next.outputs());
        outputs.bind();
        opened.ifPresent(this::switchDevice);
        return publish(history.add(change, next, keepJars(bindings.bundlesInUse()), fit));
    }

    /** Builds the present configuration anew, and returns the model to keep with the revision. */
    Optional<SavedFit> rebuild(Change change, Set<Integer> silenced) throws InterruptedException {
        return rebuild(change, configuration(), Optional.empty(), silenced);
    }

    /** A device with {@code otherSignal} gets a ring of its own. */
    private Optional<SavedFit> rebuild(
            Change change, Configuration next, Optional<OpenDevice> otherSignal, Set<Integer> silenced)
            throws InterruptedException {
        Stages stages = bind(next, change, engine::warn).silencing(silenced);
        Ring ring = otherSignal.map(open -> new Ring(open.signal())).orElse(engine.ring());
        Builder.Order order = new Builder.Order(
                stages,
                next,
                ring,
                pipeline.healthy(),
                change.learning(),
                change.fit().apply(next),
                true);
        Build build = pipeline.builder().build(order);
        try {
            outputs.open(next.outputs(), change);
            List<JarRef> jars = keepJars(stages.bundles());
            if (otherSignal.isPresent()) handOver(ring);
            pipeline.install(build, order, change.description(), jars);
        } catch (InterruptedException | RuntimeException e) {
            pipeline.builder().retire(build, pipeline.build());
            throw e;
        }
        engine.intake().switchTo(ring, otherSignal.isPresent());
        bindings.rebind(Kind.PIPELINE, stages.plugins());
        return build.saved().filter(any -> stages.silenced().isEmpty());
    }

    /** The present pipeline, on the bundles that it is bound to. It fails while one of them is away. */
    Stages stages() {
        return bind(configuration(), Change.same("no change"), givenAlready -> {});
    }

    /** The configuration's pipeline, on the plug-ins that its ids mean after that change. */
    Stages bind(Configuration configuration, Change change, Consumer<String> warnings) {
        return Stages.bind(configuration.pipeline(), configuration.signal(), bindings.finderFor(change), warnings)
                .sparingOneCore();
    }

    /** Stops the old device, lets the loop finish its samples, and has the new ring count on from there. */
    private void handOver(Ring next) {
        device.stop("the device is being replaced");
        long head = engine.ring().head();
        while (engine.loop().nextDecision() <= head) LockSupport.parkNanos(DRAIN_POLL_NANOS);
        next.startAt(head);
    }

    private void switchDevice(OpenDevice opened) {
        device.stop("the device is being replaced");
        engine.intake().switchTo(engine.ring(), true);
        bindings.rebind(List.of(Kind.DEVICE), List.of(opened.stage().plugin()));
        device.start(opened);
    }

    /** Keeps these bundles' jars for {@code undo}, and returns their hashes. */
    List<JarRef> keepJars(List<BundleRef> bundles) {
        List<JarRef> known = history.latest().map(Revision::jars).orElse(List.of());
        return new KeptJars(engine.services()).keep(bundles, known);
    }

    /** Notes in the latest revision what its model has learnt by itself since. */
    void checkpoint() throws InterruptedException {
        Optional<Build> adapting = pipeline.healthy()
                .filter(Build::adapts)
                .filter(any -> pipeline.silenced().isEmpty());
        if (adapting.isEmpty()) return;
        try {
            Optional<SavedFit> fit = pipeline.builder().snapshot(adapting.get());
            publish(history.amendLatest(revision -> revision.withFit(fit)));
        } catch (PluginFailure e) {
            engine.warn("what was learnt cannot be saved: " + e.getMessage());
        }
    }

    /** The model in force, with all that it has learnt by itself. */
    SavedModel model() throws InterruptedException {
        checkpoint();
        Build build = pipeline.healthy()
                .orElseThrow(() -> new PluginFailure("no pipeline is in force: "
                        + pipeline.outage().map(LoopState.Hold::reason).orElse("it is being replaced")));
        if (build.fit().isEmpty()) throw new BadInputException("there is no model yet: calibrate two gestures first");
        Configuration present = configuration();
        return SavedModel.of(build.pipeline().stages(), present.calibration(), present.adjustments(), latest().fit());
    }

    Revision publish(Revision revision) {
        for (SessionListener listener : listeners) {
            try {
                listener.revised(revision);
            } catch (IOException | RuntimeException e) {
                engine.warn("'" + revision.description() + "' is in force, but was not saved: "
                        + PluginFailure.describe(e));
            }
        }
        return revision;
    }
}
