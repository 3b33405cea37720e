package sinew.live.commands;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.core.configuration.DeviceChoice;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Spec;
import sinew.core.session.Session;
import sinew.core.session.SessionPlan;
import sinew.live.Host;
import sinew.live.bench.SimulatedWearer;

@Component(service = Command.class, property = Command.NAME + "demo")
@CommandLine.Command(
        name = "demo",
        description = "Watch a simulated arm calibrate and drive the hand while its learner is swapped.")
public final class DemoCommand implements Command {
    private final Catalog catalog;
    private final Host host;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            converter = Seconds.class,
            description = "How long the hand is driven (default 10).")
    private Duration length = Duration.ofSeconds(10);

    @Mixin
    private ConsoleOption console = new ConsoleOption();

    @Activate
    public DemoCommand(BundleContext context, @Reference Catalog catalog) {
        this.catalog = catalog;
        host = new Host(context);
    }

    @Deactivate
    void deactivate() {
        host.fail("a service that it needs has gone");
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException, InvalidSyntaxException {
        boolean atTerminal = Host.atTerminal();
        try (host) {
            // Without a prompt nothing is shared, so the demo can run beside a session.
            if (atTerminal) host.lockHome();
            console.serve(host);
            Session session = host.start(plan());
            console.announce();
            new Demo(session).play(length.toMillis() / 1000.0);
            if (atTerminal) {
                Demo.say("\nThe session goes on. Try: cue close, status, use features hudgins, use learner forest,"
                        + " undo, lb");
                host.listen(session, true);
                host.prompt();
            }
            return atTerminal || console.wanted() ? host.awaitEnd(Long.MAX_VALUE) : Outcome.DONE;
        }
    }

    private SessionPlan plan() {
        DeviceChoice arm = DeviceChoice.of(Spec.parse(SimulatedWearer.DEVICE + ":speed=max"));
        return SessionPlan.uncalibrated(arm, signal -> PipelineRequest.NONE.complete(catalog, signal, note -> {}));
    }
}
