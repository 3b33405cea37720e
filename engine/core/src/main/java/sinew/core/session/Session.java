package sinew.core.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import sinew.api.BadInputException;
import sinew.api.output.State;
import sinew.core.acquisition.DeviceSlot;
import sinew.core.acquisition.OpenDevice;
import sinew.core.calibration.Realignment;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Change;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Cause;
import sinew.core.control.Decider;
import sinew.core.control.Pipeline;
import sinew.core.control.Step;
import sinew.core.delivery.Outputs;
import sinew.core.donning.Donning;
import sinew.core.donning.RealignGestures;
import sinew.core.loop.ControlLoop;
import sinew.core.loop.Follower;
import sinew.core.loop.Hold;
import sinew.core.loop.LoopView;
import sinew.core.loop.StepListener;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.MissingPort;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;
import sinew.core.signal.Ring;
import sinew.core.status.Status;
import sinew.core.store.SavedModel;
import sinew.core.swap.Swaps;
import sinew.core.thread.Scheduler;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;

/**
 * A live session, as the shell and the console use it. It is registered as a service while it runs, and safe on any
 * thread. A change returns when it is in force; a refused one throws, and leaves everything as it was.
 */
public final class Session implements AutoCloseable {
    private static final Duration RECOVERY_PATIENCE = Duration.ofSeconds(10);

    private final Services services;
    private final List<SessionListener> listeners;
    private final List<Runnable> closeActions = new CopyOnWriteArrayList<>();
    private final ControlLoop loop;
    private final DeviceSlot device;
    private final Outputs outputs;
    private final Swaps swaps;
    private final ElectrodeWatch electrodes;
    private final Maintenance maintenance;
    private final PostureSaver posture;
    private final LiveSignal signal;
    private final GestureRecorder recorder;
    private boolean closed;

    private Session(SessionPlan plan, Services services, Ring ring) {
        this.services = services;
        Scheduler scheduler = services.scheduler();
        Notices warnings = services.warnings();
        listeners = new CopyOnWriteArrayList<>(plan.listeners());
        loop = new ControlLoop(ring, scheduler, this::fault);
        device = new DeviceSlot(ring, loop, scheduler, warnings);
        outputs = new Outputs(
                new Outputs.Surroundings(loop, this::holding, scheduler, services.fitLimit(), this::warnSoon));
        swaps = new Swaps(
                new Swaps.Surroundings(
                        loop,
                        services.catalog(),
                        services.bundles(),
                        services.jars(),
                        scheduler,
                        services.fitLimit(),
                        warnings),
                device,
                outputs,
                plan.history(),
                listeners);
        electrodes = new ElectrodeWatch(loop, this::wakeMaintenance, warnings);
        maintenance = new Maintenance(swaps, electrodes, device::ring, scheduler, warnings);
        posture = new PostureSaver(loop, listeners, scheduler::now, warnings);
        signal = new LiveSignal(device, loop, scheduler);
        recorder = new GestureRecorder(signal, device, loop, swaps, scheduler::now);
    }

    /** Opens the device, fits the pipeline and opens the outputs. Only then does the signal start. */
    public static Session open(SessionPlan plan, Services services) throws InterruptedException {
        return open(plan, services, false);
    }

    /**
     * Likewise, and if asked to wait, it holds for a device or a hand whose port is missing, as for a pulled cable.
     *
     * @throws MissingPort even then, before anything has begun, if the device's driver cannot do without its port
     */
    public static Session open(SessionPlan plan, Services services, boolean waits) throws InterruptedException {
        Stage stage =
                Stage.of(services.catalog()::find, Kind.DEVICE, plan.device().spec());
        OpenDevice device = waits
                ? OpenDevice.openOrUnplugged(stage, plan.device().channels(), services.scheduler())
                : OpenDevice.open(stage, plan.device().channels(), services.scheduler());
        Ring ring;
        try {
            ring = device.newRing(plan.device().channels());
        } catch (BadInputException e) {
            services.scheduler().close(device.stage().toString(), device.device(), services.warnings());
            throw e;
        }
        Session session = new Session(plan, services, ring);
        try {
            session.outputs.setAwaitsPorts(waits);
            session.start(plan, device);
            session.outputs.setAwaitsPorts(false);
            return session;
        } catch (InterruptedException | RuntimeException e) {
            session.device.close(device);
            session.close();
            throw e;
        }
    }

    private void start(SessionPlan plan, OpenDevice opened) throws InterruptedException {
        Configuration first = plan.configuration().apply(plan.device().select(opened.signal()));
        if (plan.posture().held()) loop.holds().untilResumed();
        loop.holds().forPause(plan.pause());
        loop.tell(state -> {
            state.joints().attach(first.pipeline().prosthesis());

            state.joints().place(plan.posture().joints(), plan.posture().grip());
        });
        loop.start();
        listeners.add(electrodes);
        follow("electrodes", Follower.Pace.IN_STEP, electrodes);
        catalog().addListener(maintenance);
        swaps.start(first, plan.fit(), opened);
        if (!plan.listeners().isEmpty()) follow("hold and joints", Follower.Pace.LOSSY, posture);
        maintenance.start();
    }

    private void fault(String reason) {
        maintenance.fault(reason);
    }

    private void warnSoon(String warning) {
        maintenance.warnSoon(warning);
    }

    private void wakeMaintenance() {
        maintenance.wake();
    }

    private boolean holding() {
        return loop.view().holdReason(device.silence()).isPresent();
    }

    /** It waits neither for the loop nor for a swap. */
    public Status status() {
        Configuration configuration = configuration();
        LoopView view = loop.view();
        Optional<String> hold = view.holdReason(device.silence());
        Ring ring = device.ring();
        long head = ring.head();
        boolean calibrated = Trainer.canLearn(configuration.calibration().sessions())
                || pretrained().isPresent();
        return new Status(
                hold.isPresent() ? State.HOLD : calibrated ? State.ACTIVE : State.UNCALIBRATED,
                hold.orElse(calibrated ? "" : "calibrate at least two gestures, such as rest and close"),
                calibrated ? view.still() : "",
                head,
                device.lostFrames(),
                loop.log().count(),
                configuration,
                labels(),
                electrodes.badChannels(),
                loop.latency(),
                view.joints(),
                view.touch(),
                ring.auxiliaryBetween(head - 1, head),
                view.grip(),
                swaps.pipeline().flatMap(Pipeline::decider).map(Decider::drift).orElse(OptionalDouble.empty()),
                outputs.status(),
                swaps.shadow(),
                services.scheduler().stuck());
    }

    /** A count that is higher at each call than at the last, a moment before, unless the loop is stuck. */
    public long progress() {
        return loop.progress();
    }

    /** Why a stage has failed, while only a user's change or a restart can bring control back. */
    public Optional<String> pipelineFault() {
        return loop.view().outage().filter(hold -> hold.cause() == Cause.FAULT).map(Hold::reason);
    }

    /** Why a file or a simulation broke off before its end, if it did. */
    public Optional<String> signalFault() {
        return device.fault();
    }

    /** What can be decided: the labels of a pretrained model, or else those that were calibrated. */
    public List<String> labels() {
        return pretrained()
                .map(Fit::labels)
                .orElseGet(() -> configuration().calibration().labels());
    }

    /** True if the model in use came ready, and learns nothing from the calibration. */
    public boolean isPretrained() {
        return pretrained().isPresent();
    }

    private Optional<Fit> pretrained() {
        return swaps.pipeline().flatMap(Pipeline::decider).map(Decider::fit).filter(Fit::pretrained);
    }

    /** For each selected channel: 1 for clean signal, less with hum or clipping, and 0 for a fault. */
    public double[] electrodeQuality() {
        return electrodes.quality(configuration().signal().channels());
    }

    public Configuration configuration() {
        return swaps.configuration();
    }

    /** The pipeline on the very bundles that it runs on, which need not be the highest versions installed. */
    public Stages stages() {
        return swaps.stages();
    }

    public Catalog catalog() {
        return services.catalog();
    }

    public LiveSignal signal() {
        return signal;
    }

    public GestureRecorder recorder() {
        return recorder;
    }

    public Notices notices() {
        return services.warnings();
    }

    /** Tells whoever runs the session. */
    public void warn(String message) {
        notices().accept(message);
    }

    public Revision apply(Change change) throws InterruptedException {
        return changing(() -> swaps.apply(change));
    }

    /** Starts a new session of wearing: the electrodes were put on again. */
    public Revision don() throws InterruptedException {
        return apply(Changes.don(services.recentSessions()));
    }

    /** Likewise, but records one gesture first and realigns the calibration from it. It returns how far. */
    public Realignment don(String label) throws InterruptedException {
        Donning.requireLabel(configuration().calibration().repetitions(), label);
        return recorder.whileStill(() -> {
            Repetition cue = recorder.record(label, GestureRecorder.USUAL_SECONDS);
            List<Realignment> outcome = new ArrayList<>();
            apply(Changes.realign(cue, services.recentSessions(), outcome::add));
            return outcome.get(0);
        });
    }

    /** From now on, asks the wearer for these gestures when the band may have moved, and realigns if they agree. */
    public void promptRealignment(RealignGestures gestures, Loudspeaker loudspeaker) {
        RealignPrompter prompter = new RealignPrompter(this, device, loop, services, gestures, loudspeaker);
        whenClosed(services.scheduler().repeat("realign", prompter)::interrupt);
    }

    /** The selected channels, counted from 0, that the model does without. */
    Set<Integer> silenced() {
        return swaps.pipeline().map(pipeline -> pipeline.stages().silenced()).orElse(Set.of());
    }

    /** Empty if that very jar is installed already. */
    public Optional<Revision> deploy(Path jar) throws InterruptedException {
        return changing(() -> swaps.deploy(jar));
    }

    /** Uninstalls a bundle that is not in use. */
    public void undeploy(BundleRef bundle) throws InterruptedException {
        swaps.undeploy(bundle);
    }

    public Revision undo() throws InterruptedException {
        return changing(swaps::undo);
    }

    public Revision revert(int number) throws InterruptedException {
        return changing(() -> swaps.revert(number));
    }

    private <T> T changing(GestureRecorder.Work<T> change) throws InterruptedException {
        try {
            return change.run();
        } finally {
            // A refused change may have had to close a port, which is now opened again.
            maintenance.recoverSoon();
        }
    }

    /** Waits a while for the stages of a bundle that has just started to be refitted and back in force. */
    public void awaitRecovery() throws InterruptedException {
        maintenance.awaitRecovery(RECOVERY_PATIENCE, () -> loop.view().outage().isPresent() || swaps.portsClosed());
    }

    /** Oldest first. */
    public List<Revision> history() {
        return swaps.history();
    }

    /**
     * Stops or restarts movement, for this process and the patient's next. Only this ends a user's hold. With no hold to
     * end, it ends the wait for a wearer who is never seen to relax.
     */
    public void setHeld(boolean held) {
        boolean wasHeld = isHeld();
        if (held) loop.holds().untilResumed();
        else loop.holds().resume();
        // Also waits for the step in flight, so that nothing moves once this has returned.
        loop.tell(state -> {
            if (!held && !wasHeld) state.stillness().stopWaiting();
        });
        posture.save();
    }

    /** Holds the hand for that reason, or no longer. A pause is not stored, and {@code resume} does not end it. */
    public void setPaused(Optional<String> reason) {
        loop.holds().forPause(reason);
        // Waits for the step in flight, so that nothing moves once this has returned.
        loop.tell(state -> {});
    }

    /** True from {@code hold} until {@code resume}, whatever else holds the hand. */
    public boolean isHeld() {
        return loop.holds().awaitsResume();
    }

    /** Runs a second learner without moving the hand, in place of any other; or none. */
    public void shadow(Optional<Spec> learner) throws InterruptedException {
        swaps.shadow(learner);
    }

    /** Puts the shadow learner in control. */
    public Revision promote() throws InterruptedException {
        return swaps.promote();
    }

    /** The model in force, with all that it has learnt by itself. */
    public SavedModel model() throws InterruptedException {
        return swaps.model();
    }

    /** Makes the stages anew with the model as it is, which is no change. Listeners get a complete starting point. */
    public void rebuild(String description) throws InterruptedException {
        swaps.rebuild(description);
    }

    /**
     * Like {@link #rebuild}, but the controller goes on, with what it remembers through a hold. It does nothing and returns
     * false without a pipeline in force, or if the moment is no longer good. That is asked on the loop's thread.
     */
    public boolean renew(String description, BooleanSupplier goodMoment) throws InterruptedException {
        return swaps.renew(description, goodMoment);
    }

    /** Hands every step from now on to a listener, on a thread of its own, until the follower is stopped. */
    public Follower follow(String name, Follower.Pace pace, StepListener listener) {
        return new Follower(name, loop.log(), pace, listener, services.scheduler(), notices()).start();
    }

    public Optional<Step> latestStep() {
        return loop.log().latest();
    }

    public void addListener(SessionListener listener) {
        listeners.add(listener);
    }

    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    /** Has this run once the session has ended and its outputs are flushed. */
    public void whenClosed(Runnable action) {
        closeActions.add(action);
    }

    /** Stops the signal, decides what has come, and flushes every output. */
    @Override
    public synchronized void close() {
        if (closed) return;
        closed = true;
        boolean interrupted = Thread.interrupted();
        catalog().removeListener(maintenance);
        signal.close();
        maintenance.stop();
        swaps.close();
        maintenance.sayWarnings();
        closeActions.forEach(Runnable::run);
        if (interrupted) Thread.currentThread().interrupt();
    }
}
