package sinew.core.delivery;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.core.loop.Follower;
import sinew.core.loop.HandLink;
import sinew.core.loop.StepLog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;
import sinew.core.status.OutputStatus;

/** One output. It keeps its place in the log while it is closed, and a physical hand holds the session meanwhile. */
final class OutputSlot {
    private static final Duration BLOCKED = Duration.ofSeconds(1);
    private static final Duration CLOSE_AFTER = Duration.ofSeconds(2);

    /** What must lose nothing, such as a file on a disk that is spinning up, is given longer. */
    private static final Duration CLOSE_LOSSLESS_AFTER = Duration.ofSeconds(60);

    private static final long REOPEN_AFTER_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final int ANSWER_POLLS = 60;
    private static final long ANSWER_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private record Running(Stage stage, Sender sender, Follower follower) {
        long lost() {
            return follower.lost() + sender.withheld();
        }
    }

    private final Spec spec;
    private final Outputs.Surroundings session;
    private final HandLink link = new HandLink();
    private volatile @Nullable Running running;
    private volatile @Nullable Stage awaited;
    private volatile String absence = "it is being opened";
    private volatile long lostEarlier;
    private volatile long reopenAt;
    private long nextStep = -1;

    OutputSlot(Spec spec, Outputs.Surroundings session) {
        this.spec = spec;
        this.session = session;
        reopenAt = session.scheduler().now();
    }

    Spec spec() {
        return spec;
    }

    HandLink link() {
        return link;
    }

    /** Opens the output, as a continuation if it has been open before in this session. */
    void open(Stage stage, boolean again) throws InterruptedException {
        String name = stage.toString();
        Sender sender = session.scheduler().within(session.openingLimit(), stage::toString, () -> {
            Output output = stage.make(OutputFactory.class, again ? OutputFactory::reopen : OutputFactory::create);
            // A hand of release 0.1.0 says where it is only if it was made anew.
            if (again && ReadBack.isOfferedBy(output) && !output.lossless()) {
                output.close();
                output = stage.make(OutputFactory.class, OutputFactory::create);
            }
            return new Sender(name, output, link, session);
        });
        if (!sender.physical() && link.hold() != null) link.found(Map.of());
        Follower.Pace pace = sender.lossless() ? Follower.Pace.LOSSLESS : Follower.Pace.NEWEST;
        StepLog log = session.loop().log();
        synchronized (this) {
            Follower follower = new Follower(name, log, pace, sender, session.scheduler(), session.warnings());
            running = new Running(stage, sender, follower.startAt(nextStep < 0 ? log.count() : nextStep));
            awaited = null;
        }
        stopIfWithdrawn();
        // A file at full speed would be spent on holds before the hand had answered.
        for (int poll = 0; poll < ANSWER_POLLS && !link.admits(Long.MAX_VALUE); poll++) {
            session.scheduler().pause(ANSWER_POLL_NANOS);
        }
    }

    /** Holds the session for a hand whose port is not there yet, until the output has been opened. */
    void await(Stage stage, String reason) {
        awaited = stage;
        absence = reason;
        link.unreachable(reason);
        session.warnings().accept(reason);
    }

    /** Flushes and closes the output. */
    synchronized void stop(String reason) {
        Running present = running;
        absence = reason;
        if (present == null) return;
        boolean finished = blocked(present)
                ? present.follower().stop(1)
                : present.follower().stop();
        present.sender().detach();
        if (present.sender().physical()) link.unreachable(present.stage() + " is closed: " + reason);
        // Closing is what ends a write that ignores interruption.
        if (!finished)
            session.scheduler()
                    .close(present.stage().toString(), present.sender().output(), session.warnings());
        nextStep = present.follower().position();
        running = null;
        lostEarlier += present.lost();
    }

    synchronized void stopIfWithdrawn() {
        plugin().filter(Plugin::withdrawn).ifPresent(plugin -> stop(plugin.absence()));
    }

    synchronized void stopIfBlocked() {
        Running present = running;
        if (present == null || !blocked(present)) return;
        String reason = "it was blocked for " + present.follower().inCall().toSeconds() + " s";
        stop(reason);
        session.warnings().accept(present.stage() + " is closed, and will be opened again: " + reason);
        reopenAt = session.scheduler().now() + REOPEN_AFTER_NANOS;
    }

    private static boolean blocked(Running present) {
        return present.follower().inCall().compareTo(present.sender().lossless() ? CLOSE_LOSSLESS_AFTER : CLOSE_AFTER)
                >= 0;
    }

    /** True if it is closed, and worth another try. One whose last call is still stuck would only cost a thread more. */
    boolean dueToReopen() {
        return running == null
                && session.scheduler().now() - reopenAt >= 0
                && !session.scheduler().stuck().contains(Kind.OUTPUT.noun() + " " + spec.id());
    }

    /** The plug-in, while the output is open. */
    Optional<Plugin> plugin() {
        return Optional.ofNullable(running).map(present -> present.stage().plugin());
    }

    /** The plug-in that will open the output, while its port is awaited. */
    Optional<Plugin> awaitedPlugin() {
        return Optional.ofNullable(awaited).map(Stage::plugin);
    }

    OutputStatus status() {
        Running present = running;
        if (present == null) return new OutputStatus(spec, lostEarlier, Optional.of(absence));
        Optional<String> trouble = present.follower().inCall().compareTo(BLOCKED) >= 0
                ? Optional.of("it is blocked")
                : Optional.ofNullable(link.hold())
                        .map(hold -> hold.reason().replace(present.stage() + ": ", ""))
                        .or(present.follower()::trouble)
                        .or(present.sender()::trouble);
        return new OutputStatus(spec, lostEarlier + present.lost(), trouble);
    }
}
