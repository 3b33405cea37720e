package sinew.live.systemd;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.cli.ControlCharacters;

/** Decides what systemd hears at each beat. Its watchdog is fed only if the loop has moved on since the last. */
final class Heartbeat {
    /** Time enough for somebody at the shell to type {@code undo}. */
    static final Duration FAULT_PATIENCE = Duration.ofMinutes(1);

    /** systemd drops a message of more than 4 KB, and the watchdog's part of it too. */
    private static final int LONGEST_STATUS = 300;

    /**
     * A session at one moment.
     *
     * @param progress changes while the loop works
     * @param fault what has ended control until somebody steps in
     */
    record Health(long progress, String status, Optional<String> fault) {}

    private final Duration period;
    private final Consumer<String> endSession;
    private Optional<Health> last = Optional.empty();
    private Duration faultyFor = Duration.ZERO;

    Heartbeat(Duration period, Consumer<String> endSession) {
        this.period = period;
        this.endSession = endSession;
    }

    List<String> beat(Health now) {
        List<String> message = new ArrayList<>(List.of("READY=1"));
        boolean stuck =
                last.filter(before -> before.progress() == now.progress()).isPresent();
        if (!stuck) message.add("WATCHDOG=1");
        String status = stuck ? "the control loop does not answer" : ControlCharacters.spell(now.status());
        message.add("STATUS=" + status.substring(0, Math.min(status.length(), LONGEST_STATUS)));
        last = Optional.of(now);
        // A restart makes the stages anew, which is the only cure that needs no keyboard.
        if (faultyFor.compareTo(FAULT_PATIENCE) >= 0) now.fault().ifPresent(endSession);
        faultyFor = now.fault().isPresent() ? faultyFor.plus(period) : Duration.ZERO;
        return message;
    }
}
