package sinew.core.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Installation;
import sinew.core.configuration.SessionListener;
import sinew.core.loop.LoopState;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.SavedModel;

/** The build that the loop runs, as the rest of the session sees it. */
final class PipelineSlot {
    private final Engine engine;
    private final Builder builder;
    private final List<SessionListener> listeners;
    private volatile @Nullable Build build;
    private volatile Set<Integer> silenced = Set.of();

    PipelineSlot(Engine engine, List<SessionListener> listeners) {
        this.engine = engine;
        this.listeners = listeners;
        builder = new Builder(engine);
    }

    Builder builder() {
        return builder;
    }

    Optional<Build> build() {
        return Optional.ofNullable(build);
    }

    /** The build in force. One that the loop has lost to a fault or a stopped bundle is let go of first. */
    Optional<Build> healthy() {
        if (build != null && outage().isPresent()) retire();
        return build();
    }

    Optional<LoopState.Hold> outage() {
        return engine.loop().call(loop -> {
            loop.dropWithdrawn();
            return loop.outage();
        });
    }

    /** The selected channels, counted from 0, that every build reads as zero. */
    Set<Integer> silenced() {
        return silenced;
    }

    /** Switches between two steps. */
    void install(Build next, Builder.Order order, String description, List<JarRef> jars) {
        Stages stages = order.stages();
        Configuration configuration = order.configuration();
        SavedModel model =
                SavedModel.of(stages, configuration.calibration(), configuration.adjustments(), next.saved());
        int[] channels = order.channels();
        engine.loop().tell(loop -> {
            Plugin gone = next.pipeline().withdrawn();
            if (gone != null) throw new PluginFailure(gone.absence());
            loop.install(next.pipeline(), order.ring(), channels);
            Installation installation = new Installation(
                    loop.decided(),
                    next.firstFrame(),
                    order.ring(),
                    description,
                    configuration,
                    model,
                    stages.silenced(),
                    jars,
                    loop.joints().pose(),
                    loop.joints().grip());
            listeners.forEach(listener -> listener.installed(installation));
        });
        Optional<Build> previous = build();
        build = next;
        silenced = stages.silenced();
        previous.ifPresent(old -> builder.retire(old, Optional.of(next)));
    }

    void retire() {
        Optional<Build> previous = build();
        build = null;
        previous.ifPresent(old -> builder.retire(old, Optional.empty()));
    }
}
