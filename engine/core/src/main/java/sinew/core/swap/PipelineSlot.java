package sinew.core.swap;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Installation;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Cause;
import sinew.core.control.Pipeline;
import sinew.core.loop.ControlLoop;
import sinew.core.loop.Hold;
import sinew.core.loop.LoopState;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.SavedModel;

/** The build that the loop runs, as the rest of the session sees it. */
final class PipelineSlot {
    private final ControlLoop loop;
    private final Builder builder;
    private final List<SessionListener> listeners;
    private volatile @Nullable Build build;
    private volatile Set<Integer> silenced = Set.of();

    PipelineSlot(ControlLoop loop, Builder builder, List<SessionListener> listeners) {
        this.loop = loop;
        this.builder = builder;
        this.listeners = listeners;
    }

    /** The build that was installed last, unless it has been retired. */
    Optional<Build> build() {
        return Optional.ofNullable(build);
    }

    /** Likewise, unless the loop has lost it to a fault or a stopped bundle. */
    Optional<Build> inForce() {
        return build().filter(any -> outage().isEmpty());
    }

    /** Why no pipeline is in force, if none is. */
    Optional<Hold> outage() {
        Optional<Plugin> gone = build().map(last -> last.pipeline().withdrawn());
        return loop.view().outage().or(() -> gone.map(plugin -> new Hold(Cause.ABSENT, plugin.absence())));
    }

    /** Gives a better reason for the outage. */
    void explainOutage(Cause cause, String reason) {
        loop.tell(state -> state.suspend(cause, reason));
    }

    /** The selected channels, counted from 0, that every build reads as zero. */
    Set<Integer> silenced() {
        return silenced;
    }

    /** Switches between two steps. */
    void install(Build next, Builder.Order order, String description, List<JarRef> jars) {
        install(next, order, description, jars, Optional.empty(), () -> true);
    }

    /**
     * Likewise, but keeps the controller of the build in force. It does nothing and returns false if that build has been
     * lost meanwhile, or the moment is no longer a good one.
     */
    boolean renew(Build next, Builder.Order order, String description, List<JarRef> jars, BooleanSupplier goodMoment) {
        return install(next, order, description, jars, order.previous().map(Build::pipeline), goodMoment);
    }

    private boolean install(
            Build next,
            Builder.Order order,
            String description,
            List<JarRef> jars,
            Optional<Pipeline> continued,
            BooleanSupplier goodMoment) {
        Stages stages = order.stages();
        Configuration configuration = order.configuration();
        SavedModel model =
                SavedModel.of(stages, configuration.calibration(), configuration.adjustments(), next.saved());
        int[] channels = order.channels();
        boolean installed = loop.call(state -> {
            if (!goodMoment.getAsBoolean() || (continued.isPresent() && !state.runs(continued.get()))) return false;
            Plugin gone = next.pipeline().withdrawn();
            if (gone != null) throw new PluginFailure(gone.absence());
            state.install(next.pipeline(), order.ring(), channels);
            Installation installation = new Installation(
                    state.decided(),
                    next.firstFrame(),
                    order.ring(),
                    description,
                    configuration,
                    model,
                    stages.silenced(),
                    jars,
                    state.joints().positions(),
                    state.joints().grip(),
                    continued.map(next.pipeline()::takeControllerOf));
            listeners.forEach(listener -> listener.installed(installation));
            return true;
        });
        if (!installed) return false;
        Optional<Build> previous = build();
        build = next;
        silenced = stages.silenced();
        previous.ifPresent(old -> builder.retire(old, Optional.of(next)));
        return true;
    }

    /** Gives back what the build holds, so that the classes of a stopped bundle can go. */
    void retire() {
        loop.tell(LoopState::dropWithdrawn);
        Optional<Build> previous = build();
        build = null;
        previous.ifPresent(old -> builder.retire(old, Optional.empty()));
    }
}
