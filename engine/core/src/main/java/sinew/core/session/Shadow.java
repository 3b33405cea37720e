package sinew.core.session;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import sinew.api.output.State;
import sinew.core.configuration.Change;
import sinew.core.configuration.Change.Learning;
import sinew.core.configuration.Configuration;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.Pipeline;
import sinew.core.control.Step;
import sinew.core.control.StepSlot;
import sinew.core.loop.Follower;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Spec;

/** A second learner on the same signal. It has a thread of its own, so nothing that it does can reach the hand. */
final class Shadow {
    private static final long HANG_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long BETWEEN_STEPS = Long.MIN_VALUE;

    private record Running(Build build, Follower follower) {}

    private final Spec learner;
    private final Swapper swapper;
    private final AtomicLong compared = new AtomicLong();
    private final AtomicLong agreed = new AtomicLong();
    private volatile @Nullable Running running;
    private volatile String label = "";
    private volatile @Nullable String trouble;
    private volatile boolean broken;
    private volatile long stepBegan = BETWEEN_STEPS;

    Shadow(Spec learner, Swapper swapper) {
        this.learner = learner;
        this.swapper = swapper;
    }

    Spec learner() {
        return learner;
    }

    /** Fits on the present calibration, and follows the loop from here. The caller holds the session's lock. */
    void start() throws InterruptedException {
        stop();
        Engine engine = swapper.engine();
        Configuration present = swapper.configuration();
        Configuration own = present.withPipeline(present.pipeline().with(Map.of("learner", learner.toString())));
        Change change = Change.of("shadow", any -> own).moving(Set.of(Kind.LEARNER));
        Stages stages = swapper.bind(own, change, engine::warn)
                .silencing(swapper.pipeline().silenced());
        Builder.Order order = new Builder.Order(
                stages, own, engine.ring(), Optional.empty(), Learning.AFRESH, Optional.empty(), false);
        Build build = swapper.pipeline().builder().build(order);
        int[] channels = order.channels();
        Joints joints = new Joints();
        StepSlot slot = new StepSlot();
        trouble = null;
        synchronized (this) {
            Follower follower = engine.follower(
                    "shadow " + learner.id(),
                    Follower.Pace.LOSSLESS,
                    engine.log().count());
            running = new Running(build, follower.start(step -> {
                if (trouble != null) return;
                stepBegan = swapper.engine().now();
                try {
                    build.pipeline()
                            .feed(order.ring(), channels, step.decision().sample());
                    compare(step, build.pipeline(), joints, slot);
                } catch (RuntimeException | Error e) {
                    fail(PluginFailure.describe(
                            PluginFailure.blame(build.pipeline().running(), e)));
                } finally {
                    stepBegan = BETWEEN_STEPS;
                }
            }));
        }
        stopIfWithdrawn();
    }

    /** Like {@link #start}, but a failure only shows in the status. A learner that has failed delays no later swap. */
    void refit() throws InterruptedException {
        if (broken) return;
        boolean allPresent = swapper.pipeline().healthy().isPresent()
                && swapper.engine().services().catalog().ids(Kind.LEARNER).contains(learner.id());
        try {
            start();
        } catch (RuntimeException e) {
            trouble = PluginFailure.describe(e);
            broken = allPresent;
        }
    }

    /** Gives up on a step that hangs, for which a file or the simulated arm would wait for ever. */
    synchronized void stopIfHung() {
        Running present = running;
        long began = stepBegan;
        if (present == null || began == BETWEEN_STEPS || swapper.engine().now() - began < HANG_NANOS) return;
        fail(present.build().pipeline().running() + " hung");
        stop();
    }

    private void fail(String reason) {
        if (!broken) trouble = reason;
        broken = true;
    }

    private void compare(Step step, Pipeline pipeline, Joints joints, StepSlot slot) {
        Conditions conditions = Conditions.of(Cause.NONE, true, pipeline.adaptationOverdue());
        pipeline.decide(conditions, joints);
        pipeline.commit(step.decision().sample(), conditions, joints, slot);
        label = slot.toStep().decision().label();
        if (step.decision().state() != State.ACTIVE || label.isEmpty()) return;
        compared.incrementAndGet();
        if (label.equals(step.decision().label())) agreed.incrementAndGet();
    }

    boolean stopped() {
        return running == null;
    }

    synchronized void stopIfWithdrawn() {
        Running present = running;
        Plugin gone = present == null ? null : present.build().pipeline().withdrawn();
        if (gone == null) return;
        trouble = gone.absence();
        broken = false;
        stop();
    }

    synchronized void stop() {
        Running present = running;
        if (present == null) return;
        running = null;
        present.follower().stop();
        swapper.pipeline().builder().retire(present.build(), Optional.empty());
    }

    Status.ShadowStatus status() {
        return new Status.ShadowStatus(learner, label, compared.get(), agreed.get(), Optional.ofNullable(trouble));
    }
}
