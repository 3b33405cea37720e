package sinew.core.session;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.api.Pose;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.core.control.Step;
import sinew.core.loop.Follower;
import sinew.core.loop.StepListener;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;

/** One output. It keeps its place in the log while its plug-in is away, and goes on from there. */
final class OutputSlot {
    private record Running(Plugin plugin, Follower follower) {}

    private final Spec spec;
    private final Engine engine;
    private final Consumer<Pose> readBack;
    private volatile @Nullable Running running;
    private volatile String absence = "";
    private volatile long lostEarlier;
    private volatile boolean placed;
    private long nextStep = -1;

    OutputSlot(Spec spec, Engine engine, Consumer<Pose> readBack) {
        this.spec = spec;
        this.engine = engine;
        this.readBack = readBack;
    }

    Spec spec() {
        return spec;
    }

    /** Opens the output, as a continuation if it has been open before in this session. */
    void open(Stage stage, boolean again) throws InterruptedException {
        Output output = engine.threads()
                .within(
                        engine.services().fitLimit(),
                        stage::toString,
                        () -> stage.make(OutputFactory.class, again ? OutputFactory::reopen : OutputFactory::create));
        Follower.Pace pace = output.lossless() ? Follower.Pace.LOSSLESS : Follower.Pace.LOSSY;
        synchronized (this) {
            long first = nextStep < 0 ? engine.log().count() : nextStep;
            running = new Running(
                    stage.plugin(),
                    engine.follower(stage.toString(), pace, first).start(new Sender(output)));
        }
        stopIfWithdrawn();
    }

    /** Flushes and closes the output. */
    synchronized void stop(String reason) {
        Running present = running;
        absence = reason;
        if (present == null) return;
        nextStep = present.follower().stop();
        running = null;
        lostEarlier += present.follower().lost();
    }

    synchronized void stopIfWithdrawn() {
        plugin().filter(Plugin::withdrawn).ifPresent(plugin -> stop(plugin.absence()));
    }

    /** The plug-in, while the output is open. */
    Optional<Plugin> plugin() {
        return Optional.ofNullable(running).map(Running::plugin);
    }

    Status.OutputStatus status() {
        Running present = running;
        if (present == null) return new Status.OutputStatus(spec, lostEarlier, Optional.of(absence));
        return new Status.OutputStatus(
                spec,
                lostEarlier + present.follower().lost(),
                present.follower().trouble());
    }

    private final class Sender implements StepListener {
        private final Output output;
        private final boolean idlesOnTimer;

        Sender(Output output) {
            this.output = output;
            idlesOnTimer = output.idlesOnTimer();
        }

        @Override
        public boolean idlesOnTimer() {
            return idlesOnTimer;
        }

        @Override
        public void accept(Step step) throws IOException {
            output.send(step.decision(), step.movement());
        }

        @Override
        public void idle() throws IOException {
            output.idle();
            if (placed) return;
            output.readBack().ifPresent(pose -> {
                placed = true;
                readBack.accept(pose);
            });
        }

        @Override
        public void finish() throws IOException {
            output.close();
        }
    }
}
