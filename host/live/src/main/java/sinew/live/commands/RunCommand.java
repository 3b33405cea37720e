package sinew.live.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.cli.Command;
import sinew.cli.CommonOptions;
import sinew.cli.Streams;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.MissingPort;
import sinew.core.session.Services;
import sinew.core.session.Session;
import sinew.core.session.SessionPlan;
import sinew.core.thread.Threads;
import sinew.live.Host;
import sinew.live.systemd.Systemd;

@Component(service = Command.class, property = Command.NAME + "run")
@CommandLine.Command(
        name = "run",
        description = "Run a live session, with the Felix shell.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class RunCommand implements Command {
    private static final int RETRY_MILLIS = 500;

    private final Catalog catalog;
    private final Host host;

    @CommandLine.Spec
    private @Nullable CommandSpec command;

    @Mixin
    private SessionOptions options = new SessionOptions();

    @Mixin
    private ConsoleOption console = new ConsoleOption();

    @Option(
            names = "--wait",
            description = "Wait, in hold, for a device or a hand whose port is not there yet, instead of refusing it.")
    private boolean waits;

    @Option(names = "--script", paramLabel = "FILE", description = "Run these shell lines, then end.")
    private @Nullable Path scriptFile;

    @Mixin
    private ProtocolOptions protocol = new ProtocolOptions();

    @Mixin
    private TimeLimit limit = new TimeLimit();

    @Option(
            names = "--fit-limit",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "Refuse a swap whose fit takes longer (default 30).")
    private Duration fitLimit = Services.USUAL_FIT_LIMIT;

    @Option(
            names = "--keep-sessions",
            paramLabel = "N",
            description = "Keep the raw calibration of the first session and this many recent ones (default 7).")
    private int recentSessions = Services.USUAL_RECENT_SESSIONS;

    @Activate
    public RunCommand(BundleContext context, @Reference Catalog catalog) {
        this.catalog = catalog;
        host = new Host(context);
    }

    @Deactivate
    void deactivate() {
        host.fail("a service that it needs has gone");
    }

    @Override
    public void begin() {
        options.readModelAhead();
    }

    @Override
    public boolean wantsPluginsLoaded() {
        return !options.hasPatient();
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException, InvalidSyntaxException {
        if (recentSessions < 0) throw new BadInputException("--keep-sessions cannot be negative");
        Optional<Script> script = scriptFile == null ? Optional.empty() : Optional.of(Script.read(scriptFile));
        boolean atTerminal = script.isEmpty() && Host.atTerminal();
        try (host) {
            protocol.read(host, options.pipeline());
            host.lockHome();
            console.serve(host);
            SessionPlan plan = options.plan(
                    host,
                    catalog,
                    CommonOptions.of(Objects.requireNonNull(command)).bundles());
            Systemd systemd = host.own(new Systemd(host, System.getenv()));
            Optional<Session> started = start(protocol.adjust(plan), systemd);
            if (started.isEmpty()) return host.awaitEnd(0);
            Session session = started.get();
            protocol.start(host, session, script.isPresent() || console.wanted());
            console.announce();
            if (protocol.given()) console.announceWearersScreen();
            host.listen(session, atTerminal);
            systemd.follow(session);
            if (script.isPresent()) {
                new Threads().start("script", () -> script.get().run(host));
            } else if (atTerminal) {
                host.prompt();
            } else {
                Streams.note("running on " + session.configuration().signal() + "; attach with 'sinew shell'");
            }
            return host.awaitEnd(limit.millis());
        }
    }

    /** A driver that needs its port to start is tried until it does. Empty if a signal or the time limit comes first. */
    private Optional<Session> start(SessionPlan plan, Systemd systemd) throws InterruptedException {
        for (long left = limit.millis(); left >= 0 && !host.ended(); left -= RETRY_MILLIS) {
            try {
                return Optional.of(host.start(plan, fitLimit, recentSessions, waits));
            } catch (MissingPort e) {
                if (!waits) throw e;
                Streams.note("waiting, with no shell until the port is there: " + e.getMessage());
                systemd.waiting(String.valueOf(e.getMessage()));
            }
            try {
                Thread.sleep(RETRY_MILLIS);
            } catch (InterruptedException askedToEnd) {
                break;
            }
        }
        return Optional.empty();
    }
}
