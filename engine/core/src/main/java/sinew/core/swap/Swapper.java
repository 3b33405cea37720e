package sinew.core.swap;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.acquisition.DeviceSlot;
import sinew.core.acquisition.OpenDevice;
import sinew.core.bundle.JarRef;
import sinew.core.calibration.CalibrationSet;
import sinew.core.configuration.Change;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Revision;
import sinew.core.delivery.Outputs;
import sinew.core.loop.Hold;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Kind;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;
import sinew.core.signal.Ring;
import sinew.core.store.SavedModel;
import sinew.core.training.SavedFit;

/** Carries out a change: everything that can fail is done while the old stages work on, and then all is switched. */
final class Swapper {
    private final Bindings bindings;
    private final DeviceSlot device;
    private final Builder builder;
    private final PipelineSlot pipeline;
    private final Outputs outputs;
    private final History history;
    private final Consumer<String> warnings;

    Swapper(
            Bindings bindings,
            DeviceSlot device,
            Builder builder,
            PipelineSlot pipeline,
            Outputs outputs,
            History history,
            Consumer<String> warnings) {
        this.bindings = bindings;
        this.device = device;
        this.builder = builder;
        this.pipeline = pipeline;
        this.outputs = outputs;
        this.history = history;
        this.warnings = warnings;
    }

    /** Applies a change and adds it to the history. */
    Revision apply(Change change) throws InterruptedException {
        checkpoint();
        Configuration present = history.configuration();
        Optional<DeviceChoice> choice = change.device().map(next -> next.apply(present.device()));
        if (choice.isEmpty() && bindings.displaces(change, List.of(Kind.DEVICE)))
            choice = Optional.of(present.device());
        if (choice.isEmpty()) return commit(change, change.edit().apply(present), Optional.empty());
        OpenDevice opened = device.open(
                Stage.of(bindings.finderFor(change), Kind.DEVICE, choice.get().spec()),
                choice.get().channels());
        try {
            return commit(
                    change, change.edit().apply(onDevice(present, choice.get(), opened.signal())), Optional.of(opened));
        } catch (InterruptedException | RuntimeException e) {
            device.close(opened);
            throw e;
        }
    }

    /** A selection and a calibration belong to a signal, and are left behind with it. */
    private Configuration onDevice(Configuration present, DeviceChoice choice, Signal whole) {
        boolean sameWidth = whole.channels() == device.ring().signal().channels();
        boolean inherited = choice.channels().equals(present.device().channels());
        DeviceChoice next = sameWidth || !inherited ? choice : DeviceChoice.of(choice.spec());
        Configuration moved = present.withDevice(next, next.select(whole));
        return SavedModel.compatible(present.signal(), moved.signal())
                ? moved
                : moved.withCalibration(CalibrationSet.EMPTY);
    }

    /** Puts a whole configuration in force, on a device that has just been opened or on the present one. */
    Revision commit(Change change, Configuration chosen, Optional<OpenDevice> opened) throws InterruptedException {
        Configuration next = chosen.withPipeline(chosen.pipeline().pinned());
        Optional<Configuration> present = history.latest().map(Revision::configuration);
        Ring ring = opened.filter(
                        open -> !open.fits(device.ring(), next.device().channels()))
                .map(open -> open.newRing(next.device().channels()))
                .orElse(device.ring());
        boolean otherSignal = ring != device.ring();
        boolean rebuild = otherSignal
                || present.filter(next::decidesLike).isEmpty()
                || change.learning() != Change.Learning.CONTINUE
                || !Collections.disjoint(change.moved(), Kind.PIPELINE)
                || bindings.displaces(change, Kind.PIPELINE);
        Optional<SavedFit> fit = history.latest().flatMap(Revision::fit);
        try {
            if (rebuild) fit = rebuild(change, next, ring, otherSignal ? Set.of() : pipeline.silenced());
            else openOutputs(next, change);
        } catch (InterruptedException | RuntimeException e) {
            outputs.keepOnly(present.map(Configuration::outputs).orElse(List.of()));
            throw e;
        }
        outputs.keepOnly(next.outputs());
        bindings.retain(Kind.OUTPUT, next.outputs().stream().map(Spec::id).toList());
        outputs.plugins().forEach(bindings::bind);
        if (opened.isPresent()) {
            bindings.rebind(List.of(Kind.DEVICE), List.of(opened.get().stage().plugin()));
            device.replace(opened.get(), ring);
        }
        return history.add(change, next, history.keepJars(bindings.bundlesInUse()), fit);
    }

    private void openOutputs(Configuration next, Change change) throws InterruptedException {
        outputs.open(next.outputs(), bindings.finderFor(change), change.bundles());
    }

    /** Builds the present configuration anew, and returns the model to keep with the revision. */
    Optional<SavedFit> rebuild(Change change, Set<Integer> silenced) throws InterruptedException {
        return rebuild(change, history.configuration(), device.ring(), silenced);
    }

    private Optional<SavedFit> rebuild(Change change, Configuration next, Ring ring, Set<Integer> silenced)
            throws InterruptedException {
        Stages stages = bindings.stages(next, change, warnings).silencing(silenced);
        Builder.Order order = new Builder.Order(
                stages,
                next,
                ring,
                pipeline.inForce(),
                change.learning(),
                change.fit().apply(next),
                true);
        Build build = builder.build(order);
        try {
            openOutputs(next, change);
            List<JarRef> jars = history.keepJars(stages.bundles());
            if (ring != device.ring()) device.drainFor(ring);
            pipeline.install(build, order, change.description(), jars);
        } catch (InterruptedException | RuntimeException e) {
            builder.retire(build, pipeline.build());
            throw e;
        }
        bindings.rebind(Kind.PIPELINE, stages.plugins());
        return build.saved().filter(any -> stages.silenced().isEmpty());
    }

    /** Makes the stages anew around the model and the controller in force. It never brings a lost pipeline back. */
    boolean renew(String description, BooleanSupplier goodMoment) throws InterruptedException {
        Optional<Build> present = pipeline.inForce();
        if (present.isEmpty()) return false;
        Configuration configuration = history.configuration();
        Stages stages = bindings.stages(configuration).silencing(pipeline.silenced());
        Builder.Order order = new Builder.Order(
                stages, configuration, device.ring(), present, Change.Learning.CONTINUE, Optional.empty(), true);
        Build build = builder.build(order);
        boolean renewed = false;
        try {
            renewed = pipeline.renew(build, order, description, history.keepJars(stages.bundles()), goodMoment);
        } finally {
            if (!renewed) builder.retire(build, present);
        }
        return renewed;
    }

    /** Refits with these channels left out, or with none. Without a pipeline in force, that waits for the next one. */
    void silence(Set<Integer> channels, String description) throws InterruptedException {
        if (pipeline.inForce().isEmpty() || channels.equals(pipeline.silenced())) return;
        checkpoint();
        Optional<SavedFit> whole = history.present().fit();
        rebuild(Change.same(description).loading(any -> whole), channels);
    }

    /** Notes in the latest revision what its model has learnt by itself since. */
    void checkpoint() throws InterruptedException {
        Optional<Build> adapting = pipeline.inForce()
                .filter(Build::adapts)
                .filter(any -> pipeline.silenced().isEmpty());
        if (adapting.isEmpty()) return;
        try {
            Optional<SavedFit> fit = builder.snapshot(adapting.get());
            history.amend(revision -> revision.withFit(fit));
        } catch (PluginFailure e) {
            warnings.accept("what was learnt cannot be saved: " + e.getMessage());
        }
    }

    /** The model in force, with all that it has learnt by itself. */
    SavedModel model() throws InterruptedException {
        checkpoint();
        Build build = pipeline.inForce()
                .orElseThrow(() -> new PluginFailure("no pipeline is in force: "
                        + pipeline.outage().map(Hold::reason).orElse("it is being replaced")));
        if (build.fit().isEmpty()) throw new BadInputException("there is no model yet: calibrate two gestures first");
        Revision present = history.present();
        Configuration configuration = present.configuration();
        return SavedModel.of(
                build.pipeline().stages(), configuration.calibration(), configuration.adjustments(), present.fit());
    }
}
