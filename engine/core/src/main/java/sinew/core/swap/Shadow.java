package sinew.core.swap;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sinew.api.output.State;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.Pipeline;
import sinew.core.control.Step;
import sinew.core.control.StepSlot;
import sinew.core.loop.Follower;
import sinew.core.loop.StepListener;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Spec;
import sinew.core.status.ShadowStatus;

/** A second learner on the same signal. It has a thread of its own, so nothing that it does can reach the hand. */
final class Shadow {
    private static final Duration HANG = Duration.ofSeconds(1);

    private record Running(Build build, Follower follower) {}

    private final Spec learner;
    private final PipelineRequest request;
    private final Builder builder;
    private final AtomicLong compared = new AtomicLong();
    private final AtomicLong agreed = new AtomicLong();
    private volatile @Nullable Running running;
    private volatile String label = "";
    private volatile @Nullable String trouble;
    private volatile boolean broken;

    Shadow(Spec learner, Builder builder) {
        this.learner = learner;
        this.builder = builder;
        request = PipelineRequest.NONE.with("learner", learner.toString()).pinned();
    }

    Spec learner() {
        return learner;
    }

    /** The learner, with its file as it was when the shadow started. */
    PipelineRequest request() {
        return request;
    }

    /** Fits, and follows the loop from here. */
    void start(Builder.Order order, Function<StepListener, Follower> following) throws InterruptedException {
        Build build = builder.build(order);
        Pipeline pipeline = build.pipeline();
        int[] channels = order.channels();
        Joints joints = new Joints();
        StepSlot slot = new StepSlot();
        trouble = null;
        synchronized (this) {
            running = new Running(build, following.apply(step -> {
                if (trouble != null) return;
                try {
                    pipeline.feed(order.ring(), channels, step.decision().sample());
                    compare(step, pipeline, joints, slot);
                } catch (RuntimeException | Error e) {
                    fail(PluginFailure.describe(PluginFailure.blame(pipeline.running(), e)), true);
                }
            }));
        }
        stopIfWithdrawn();
    }

    /** Gives up on a step that hangs, for which a file or the simulated arm would wait for ever. */
    synchronized void stopIfHung() {
        Running present = running;
        if (present == null || present.follower().inCall().compareTo(HANG) < 0) return;
        fail(present.build().pipeline().running() + " hung", true);
        stop();
    }

    /** Notes why it does not run. If that is its own fault, it is not fitted again, and so delays no later swap. */
    void fail(String reason, boolean ownFault) {
        if (!broken) trouble = reason;
        broken |= ownFault;
    }

    boolean broken() {
        return broken;
    }

    private void compare(Step step, Pipeline pipeline, Joints joints, StepSlot slot) {
        Conditions conditions = pipeline.screen(Conditions.of(Cause.NONE, true, pipeline.adaptationOverdue()));
        pipeline.decide(conditions, joints);
        pipeline.commit(step.decision().sample(), conditions, joints, slot);
        label = slot.label();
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
        builder.retire(present.build(), Optional.empty());
    }

    ShadowStatus status() {
        return new ShadowStatus(learner, label, compared.get(), agreed.get(), Optional.ofNullable(trouble));
    }
}
