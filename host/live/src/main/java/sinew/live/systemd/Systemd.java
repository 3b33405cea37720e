package sinew.live.systemd;

import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sinew.api.Settings;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.Session;
import sinew.core.status.Status;
import sinew.core.thread.Scheduler;
import sinew.core.thread.Threads;
import sinew.live.Host;
import sinew.live.systemd.Heartbeat.Health;

/** Reports to the systemd that started this process, on a thread of its own. Without one, it does nothing. */
public final class Systemd implements AutoCloseable {
    private static final Duration LONGEST_PERIOD = Duration.ofSeconds(5);
    private static final int BEATS_PER_TIMEOUT = 4;
    private static final int STOP_MILLIS = 1000;

    private final Host host;
    private final NotifySocket socket;
    private final Duration period;
    private final Heartbeat heartbeat;
    private volatile @Nullable Supplier<Health> health;
    private Scheduler.@Nullable Worker worker;

    public Systemd(Host host, Map<String, String> environment) {
        this.host = host;
        socket = new NotifySocket(environment.getOrDefault("NOTIFY_SOCKET", ""));
        String timeout = environment.getOrDefault("WATCHDOG_USEC", "");
        Duration asked = timeout.matches("[1-9]\\d{0,14}")
                ? Duration.of(Long.parseLong(timeout), ChronoUnit.MICROS).dividedBy(BEATS_PER_TIMEOUT)
                : LONGEST_PERIOD;
        period = asked.compareTo(LONGEST_PERIOD) < 0 ? asked : LONGEST_PERIOD;
        heartbeat = new Heartbeat(period, host::fail);
    }

    /** There is no loop yet, because a port is missing. That is no reason for a restart. */
    public void waiting(String reason) {
        report(() -> new Health(System.nanoTime(), "hold: " + reason, Optional.empty()));
    }

    public void follow(Session session) {
        report(() -> {
            Status status = session.status();
            return new Health(
                    session.progress(),
                    Settings.spelling(status.state()) + (status.reason().isEmpty() ? "" : ": " + status.reason()),
                    session.pipelineFault().or(session::signalFault));
        });
    }

    private void report(Supplier<Health> source) {
        health = source;
        if (worker == null && !socket.address().isEmpty())
            worker = new Threads().onDeath(host::fail).repeat("systemd", this::beat);
    }

    private long beat() throws InterruptedException {
        Supplier<Health> source = health;
        if (source != null) send(heartbeat.beat(source.get()));
        return period.toNanos();
    }

    private void send(List<String> message) throws InterruptedException {
        try {
            socket.send(message);
        } catch (IOException e) {
            host.warn("systemd cannot be told how the session is doing: " + PluginFailure.describe(e));
        }
    }

    @Override
    public void close() {
        if (worker == null) return;
        worker.interrupt();
        worker.join(STOP_MILLIS);
    }
}
