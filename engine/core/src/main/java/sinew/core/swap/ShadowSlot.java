package sinew.core.swap;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sinew.core.configuration.Change;
import sinew.core.configuration.Configuration;
import sinew.core.loop.Follower;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Kind;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Spec;
import sinew.core.signal.Ring;

/** The shadow learner, if there is one, kept on the same calibration and stages as the learner in control. */
final class ShadowSlot {
    private final Swaps.Surroundings session;
    private final Bindings bindings;
    private final Builder builder;
    private final PipelineSlot pipeline;
    private final History history;
    private final Supplier<Ring> ring;
    private volatile @Nullable Shadow shadow;

    ShadowSlot(
            Swaps.Surroundings session,
            Bindings bindings,
            Builder builder,
            PipelineSlot pipeline,
            History history,
            Supplier<Ring> ring) {
        this.session = session;
        this.bindings = bindings;
        this.builder = builder;
        this.pipeline = pipeline;
        this.history = history;
        this.ring = ring;
    }

    Optional<Shadow> shadow() {
        return Optional.ofNullable(shadow);
    }

    /** The present one goes on if the new one is refused. */
    void start(Spec learner) throws InterruptedException {
        Shadow next = new Shadow(learner, builder);
        fit(next);
        shadow().ifPresent(Shadow::stop);
        shadow = next;
    }

    private void fit(Shadow next) throws InterruptedException {
        Configuration present = history.configuration();
        Configuration own = present.withPipeline(
                next.request().applyTo(present.pipeline(), session.catalog(), present.signal(), session.warnings()));
        Change change = Change.same("shadow").moving(Set.of(Kind.LEARNER));
        Stages stages = bindings.stages(own, change, session.warnings()).silencing(pipeline.silenced());
        String name = "shadow " + next.learner().id();
        next.start(
                new Builder.Order(
                        stages, own, ring.get(), Optional.empty(), Change.Learning.AFRESH, Optional.empty(), false),
                listener -> new Follower(
                                name,
                                session.loop().log(),
                                Follower.Pace.LOSSLESS,
                                listener,
                                session.scheduler(),
                                session.warnings())
                        .start());
    }

    void clear() {
        shadow().ifPresent(Shadow::stop);
        shadow = null;
    }

    /** A failure only shows in the status. */
    void refit() throws InterruptedException {
        Shadow present = shadow;
        if (present == null || present.broken()) return;
        boolean allPresent = pipeline.inForce().isPresent()
                && session.catalog()
                        .ids(Kind.LEARNER)
                        .contains(present.learner().id());
        try {
            present.stop();
            fit(present);
        } catch (RuntimeException e) {
            present.fail(PluginFailure.describe(e), allPresent);
        }
    }
}
