package sinew.core.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import sinew.api.Pose;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Change;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Step;
import sinew.core.donning.Donning;
import sinew.core.donning.Realignment;
import sinew.core.loop.Follower;
import sinew.core.loop.StepListener;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;
import sinew.core.signal.Ring;
import sinew.core.store.SavedModel;
import sinew.core.thread.Threads;

/**
 * A live session, as the shell and the console use it. It is registered as a service while it runs, and safe on any
 * thread. A change returns when it is in force; a refused one throws, and leaves everything as it was.
 */
public final class Session implements AutoCloseable {
    private static final Duration RECOVERY_PATIENCE = Duration.ofSeconds(10);

    private final List<SessionListener> listeners;
    private final MaintenanceThread caretaker = new MaintenanceThread();
    private final ChangeLock lock = new ChangeLock();
    private final List<Runnable> closeActions = new CopyOnWriteArrayList<>();
    private boolean closed;
    private final Engine engine;
    private final Swapper swapper;
    private final Deployer deployer;
    private final RevisionRestorer rewinder;
    private final ShadowSlot shadows;
    private final Maintenance upkeep;
    private final ElectrodeGuard electrodes;
    private final Follower electrodeWatch;
    private final LiveSignal signal;
    private final GestureRecorder recorder;

    private Session(SessionPlan plan, Services services, Threads threads, Ring ring) {
        listeners = new CopyOnWriteArrayList<>(plan.listeners());
        engine = Engine.start(services, threads, ring, caretaker::fault);
        Bindings bindings = new Bindings(services.catalog(), services.bundles());
        swapper = new Swapper(
                engine,
                bindings,
                new DeviceSlot(engine),
                new PipelineSlot(engine, listeners),
                new Outputs(engine, bindings, this::place),
                new History(plan.history()),
                listeners);
        deployer = new Deployer(swapper, services);
        rewinder = new RevisionRestorer(swapper, services);
        shadows = new ShadowSlot(swapper);
        upkeep = new Maintenance(swapper, shadows, lock, caretaker);
        electrodes = new ElectrodeGuard(swapper, lock);
        listeners.add(electrodes);
        electrodeWatch = engine.follower("electrodes", Follower.Pace.IN_STEP, 0).start(electrodes);
        signal = new LiveSignal(engine, swapper.device());
        recorder = new GestureRecorder(swapper, signal);
    }

    /** Opens the device, fits the pipeline and opens the outputs. Only then does the signal start. */
    public static Session open(SessionPlan plan, Services services) throws InterruptedException {
        Threads threads = new Threads();
        OpenDevice device = OpenDevice.open(
                Stage.of(services.catalog()::find, Kind.DEVICE, plan.device().spec()), threads);
        Session session = new Session(plan, services, threads, new Ring(device.signal()));
        try {
            session.start(plan, device);
            return session;
        } catch (InterruptedException | RuntimeException e) {
            device.close(session.engine);
            session.close();
            throw e;
        }
    }

    private void start(SessionPlan plan, OpenDevice device) throws InterruptedException {
        Configuration first = plan.configuration().apply(plan.device().select(device.signal()));
        engine.loop().tell(loop -> loop.setUserHold(plan.held()));
        catalog().addListener(upkeep);
        // A restart that changes nothing is no step for undo to take back.
        int undoTo = swapper.history()
                .latest()
                .map(last -> first.decidesLike(last.configuration()) ? last.undoTo() : last.number())
                .orElse(0);
        Change start = Change.of("start", any -> first)
                .loading(plan.fit())
                .with(Change.Learning.NEW_SESSION)
                .undoneTo(undoTo);
        lock.holding(() -> swapper.commit(start, first, Optional.of(device)));
        caretaker.start(engine.threads(), upkeep);
    }

    public Status status() {
        return new StatusReader(swapper, shadows, electrodes).read();
    }

    /** For each selected channel: 1 for clean signal, less with hum or clipping, and 0 for a fault. */
    public double[] electrodeQuality() {
        return electrodes.quality();
    }

    public Configuration configuration() {
        return swapper.configuration();
    }

    /** The pipeline on the very bundles that it runs on, which need not be the highest versions installed. */
    public Stages stages() {
        return swapper.stages();
    }

    public Catalog catalog() {
        return engine.services().catalog();
    }

    public LiveSignal signal() {
        return signal;
    }

    public GestureRecorder recorder() {
        return recorder;
    }

    public Notices notices() {
        return engine.services().warnings();
    }

    /** Tells whoever runs the session. */
    public void warn(String message) {
        engine.warn(message);
    }

    public Revision apply(Change change) throws InterruptedException {
        return changing(() -> swapper.apply(change));
    }

    /** Starts a new session of wearing: the electrodes were put on again. */
    public Revision don() throws InterruptedException {
        return apply(Changes.don(engine.services().recentSessions()));
    }

    /** Likewise, but records one gesture first and realigns the calibration from it. It returns how far. */
    public Realignment don(String label) throws InterruptedException {
        Donning.requireLabel(configuration().calibration().repetitions(), label);
        Repetition cue = recorder.record(label, GestureRecorder.USUAL_SECONDS);
        List<Realignment> outcome = new ArrayList<>();
        apply(Changes.realign(cue, engine.services().recentSessions(), outcome::add));
        return outcome.get(0);
    }

    /** Empty if that very jar is installed already. */
    public Optional<Revision> deploy(Path jar) throws InterruptedException {
        return changing(() -> deployer.deploy(jar));
    }

    /** Uninstalls a bundle that is not in use. */
    public void undeploy(BundleRef bundle) throws InterruptedException {
        lock.run(() -> deployer.undeploy(bundle, shadows.shadow().map(Shadow::learner)));
    }

    public Revision undo() throws InterruptedException {
        return changing(rewinder::undo);
    }

    public Revision revert(int number) throws InterruptedException {
        return changing(() -> rewinder.revert(number));
    }

    /** Waits a while for the stages of a bundle that has just started to be refitted and back in force. */
    public void awaitRecovery() throws InterruptedException {
        caretaker.awaitMended(
                RECOVERY_PATIENCE,
                () -> swapper.pipeline().outage().isPresent() || new Recovery(swapper).portsClosed());
    }

    /** Oldest first. */
    public List<Revision> history() {
        return swapper.history().all();
    }

    /** Stops or restarts movement. Only this ends a user's hold. */
    public void setHeld(boolean held) {
        engine.loop().tell(loop -> loop.setUserHold(held));
    }

    /** True from {@code hold} until {@code resume}, whatever else holds the hand. */
    public boolean isHeld() {
        return engine.loop().call(loop -> loop.userHold());
    }

    /** Runs a second learner without moving the hand, in place of any other; or none. */
    public void shadow(Optional<Spec> learner) throws InterruptedException {
        lock.run(() -> {
            if (learner.isPresent()) shadows.start(learner.get());
            else shadows.clear();
        });
    }

    /** Puts the shadow learner in control. */
    public Revision promote() throws InterruptedException {
        return lock.holding(shadows::promote);
    }

    /** The model in force, with all that it has learnt by itself. */
    public SavedModel model() throws InterruptedException {
        return lock.holding(swapper::model);
    }

    /** Makes the stages anew with the model as it is, which is no change. Listeners get a complete starting point. */
    public void rebuild(String description) throws InterruptedException {
        lock.run(() ->
                swapper.rebuild(Change.same(description), swapper.pipeline().silenced()));
    }

    /** Hands every step from now on to a listener, on a thread of its own, until the follower is stopped. */
    public Follower follow(String name, Follower.Pace pace, StepListener listener) {
        return engine.follower(name, pace, engine.log().count()).start(listener);
    }

    public Optional<Step> latestStep() {
        return engine.log().latest();
    }

    public void addListener(SessionListener listener) {
        listeners.add(listener);
    }

    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    /** Sets the joints at once, as to a hand's read-back position. */
    public void place(Pose pose) {
        engine.loop().tell(loop -> {
            loop.joints().place(pose, loop.joints().grip());
            listeners.forEach(
                    listener -> listener.placed(loop.decided(), loop.joints().pose()));
        });
    }

    private <T> T changing(ChangeLock.Work<T> work) throws InterruptedException {
        try {
            return lock.holding(() -> {
                Optional<Build> before = swapper.pipeline().build();
                T result = work.run();
                if (!swapper.pipeline().build().equals(before)) shadows.refit();
                return result;
            });
        } finally {
            // A refused change may have had to close a port, which is now opened again.
            caretaker.pluginsChanged();
        }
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
        catalog().removeListener(upkeep);
        signal.close();
        caretaker.stop();
        electrodeWatch.stop();
        lock.close(this::windUp);
        closeActions.forEach(Runnable::run);
        if (interrupted) Thread.currentThread().interrupt();
    }

    private void windUp() {
        swapper.device().stop("the session has ended");
        engine.loop().close();
        upkeep.checkHum();
        shadows.clear();
        swapper.outputs().keepOnly(List.of());
        try {
            swapper.checkpoint();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        engine.log().stopFollowers();
        swapper.pipeline().retire();
    }
}
