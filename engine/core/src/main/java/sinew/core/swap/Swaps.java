package sinew.core.swap;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import sinew.api.BadInputException;
import sinew.core.acquisition.DeviceSlot;
import sinew.core.acquisition.OpenDevice;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarStore;
import sinew.core.configuration.Change;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Pipeline;
import sinew.core.delivery.Outputs;
import sinew.core.loop.ControlLoop;
import sinew.core.loop.LoopState;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Spec;
import sinew.core.status.ShadowStatus;
import sinew.core.store.SavedModel;
import sinew.core.thread.Scheduler;
import sinew.core.training.SavedFit;

/**
 * Every way of changing a running session, one change at a time. The classes that make changes are owned by the
 * {@link ChangeLock}, and cannot be reached without it. Queries take no lock, and never wait for a change.
 */
public final class Swaps {
    /** The limit of a session whose user has set none. */
    public static final Duration USUAL_FIT_LIMIT = Duration.ofSeconds(30);

    /**
     * What changes are made with.
     *
     * @param fitLimit how long a plug-in may take to start or to fit
     */
    public record Surroundings(
            ControlLoop loop,
            Catalog catalog,
            Bundles bundles,
            JarStore jars,
            Scheduler scheduler,
            Duration fitLimit,
            Consumer<String> warnings) {}

    private record Changers(
            Swapper swapper, Deployer deployer, RevisionRestorer restorer, Recovery recovery, ShadowSlot shadows) {}

    private final Surroundings session;
    private final DeviceSlot device;
    private final Outputs outputs;
    private final Bindings bindings;
    private final History history;
    private final PipelineSlot pipeline;
    private final Supplier<Optional<Shadow>> shadow;
    private final ChangeLock<Changers> lock;

    public Swaps(
            Surroundings session,
            DeviceSlot device,
            Outputs outputs,
            List<Revision> earlier,
            List<SessionListener> listeners) {
        this.session = session;
        this.device = device;
        this.outputs = outputs;
        KeptJars jars = new KeptJars(session.bundles(), session.jars(), session.warnings());
        Builder builder = new Builder(session.loop(), session.scheduler(), session.fitLimit(), session.warnings());
        bindings = new Bindings(session.catalog(), session.bundles());
        history = new History(earlier, jars, listeners, session.warnings());
        pipeline = new PipelineSlot(session.loop(), builder, listeners);
        Swapper swapper = new Swapper(bindings, device, builder, pipeline, outputs, history, session.warnings());
        ShadowSlot shadows = new ShadowSlot(session, bindings, builder, pipeline, history, device::ring);
        shadow = shadows::shadow;
        lock = new ChangeLock<>(new Changers(
                swapper,
                new Deployer(session, swapper, bindings, history),
                new RevisionRestorer(swapper, bindings, pipeline, history, jars, session.bundles()),
                new Recovery(swapper, bindings, device, pipeline, outputs, history),
                shadows));
    }

    public Configuration configuration() {
        return history.configuration();
    }

    /** Oldest first. */
    public List<Revision> history() {
        return history.all();
    }

    /** The present pipeline, on the bundles that it is bound to. It fails while one of them is away. */
    public Stages stages() {
        return bindings.stages(configuration());
    }

    /** The pipeline that the loop was last given, to be asked about and not run. */
    public Optional<Pipeline> pipeline() {
        return pipeline.build().map(Build::pipeline);
    }

    public Optional<ShadowStatus> shadow() {
        return shadow.get().map(Shadow::status);
    }

    /** True if the device or an output is closed. */
    public boolean portsClosed() {
        return device.isEmpty() || outputs.anyClosed();
    }

    /** Puts the first configuration in force, and starts the device. */
    public void start(Configuration first, Function<Configuration, Optional<SavedFit>> fit, OpenDevice opened)
            throws InterruptedException {
        // A restart that changes nothing is no step for undo to take back.
        int undoTo = history.latest()
                .map(last -> first.decidesLike(last.configuration()) ? last.undoTo() : last.number())
                .orElse(0);
        Change start = Change.of("start", any -> first)
                .loading(fit)
                .with(Change.Learning.NEW_SESSION)
                .undoneTo(undoTo);
        lock.run(to -> to.swapper().commit(start, first, Optional.of(opened)));
    }

    public Revision apply(Change change) throws InterruptedException {
        return withShadowRefitted(to -> to.swapper().apply(change));
    }

    public Optional<Revision> deploy(Path jar) throws InterruptedException {
        return withShadowRefitted(to -> to.deployer().deploy(jar));
    }

    public void undeploy(BundleRef bundle) throws InterruptedException {
        lock.run(to -> to.deployer().undeploy(bundle, shadow.get().map(Shadow::learner)));
    }

    public Revision undo() throws InterruptedException {
        return withShadowRefitted(to -> to.restorer().undo());
    }

    public Revision revert(int number) throws InterruptedException {
        return withShadowRefitted(to -> to.restorer().revert(number));
    }

    private <T> T withShadowRefitted(ChangeLock.Work<Changers, T> change) throws InterruptedException {
        return lock.call(to -> {
            Optional<Build> before = pipeline.build();
            T result = change.run(to);
            if (!pipeline.build().equals(before)) to.shadows().refit();
            return result;
        });
    }

    public void shadow(Optional<Spec> learner) throws InterruptedException {
        lock.run(to -> {
            if (learner.isPresent()) to.shadows().start(learner.get());
            else to.shadows().clear();
        });
    }

    public Revision promote() throws InterruptedException {
        return lock.call(to -> {
            Shadow promoted = shadow.get()
                    .orElseThrow(
                            () -> new BadInputException("there is no shadow learner: start one with 'shadow SPEC'"));
            Spec learner = promoted.learner();
            Changes.Use use = Changes.Use.of(promoted.request());
            Revision revision =
                    to.swapper().apply(Changes.use("promote " + learner, use, session.catalog(), session.warnings()));
            to.shadows().clear();
            return revision;
        });
    }

    public SavedModel model() throws InterruptedException {
        return lock.call(to -> to.swapper().model());
    }

    public void rebuild(String description) throws InterruptedException {
        lock.run(to -> to.swapper().rebuild(Change.same(description), pipeline.silenced()));
    }

    public boolean renew(String description, BooleanSupplier goodMoment) throws InterruptedException {
        return lock.call(to -> to.swapper().renew(description, goodMoment));
    }

    /** Refits with these of the selected channels, counted from 0, left out. */
    public void silence(Set<Integer> channels, String description) throws InterruptedException {
        lock.run(to -> to.swapper().silence(channels, description));
    }

    /** Stores what the model has learnt by itself. */
    public void checkpoint() throws InterruptedException {
        lock.run(to -> to.swapper().checkpoint());
    }

    /** Brings back whatever can be, after a plug-in has come, gone or failed. */
    public void recover() throws InterruptedException {
        lock.run(to -> {
            to.recovery().restorePipeline();
            to.recovery().reopenPorts();
            if (shadow.get().filter(Shadow::stopped).isPresent()) to.shadows().refit();
        });
    }

    public void reopenPorts() throws InterruptedException {
        lock.run(to -> to.recovery().reopenPorts());
    }

    /**
     * Stops calling the plug-ins whose bundles are stopping. It waits for the step in flight, and for a device or an
     * output to close, each under a time limit; it never waits for a change.
     */
    public void stopWithdrawn() {
        session.loop().tell(LoopState::dropWithdrawn);
        device.stopIfWithdrawn();
        outputs.stopWithdrawn();
        shadow.get().ifPresent(Shadow::stopIfWithdrawn);
    }

    /** Gives up on a shadow learner or an output that does not return. */
    public void stopHung() {
        shadow.get().ifPresent(Shadow::stopIfHung);
        outputs.stopBlocked();
    }

    /** Cancels a change that is under way, stops the signal, decides what has come, and flushes every output. */
    public void close() {
        lock.close(to -> {
            device.stop("the session has ended");
            session.loop().close();
            to.shadows().clear();
            outputs.keepOnly(List.of());
            try {
                to.swapper().checkpoint();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            session.loop().log().stopFollowers();
            pipeline.retire();
        });
    }
}
