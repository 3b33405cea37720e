package sinew.live.commands;

import java.io.IOException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.session.Session;
import sinew.core.session.SessionPlan;
import sinew.live.Host;
import sinew.live.Protocols;

/** The options that make a session an experiment. Without them, no method does anything. */
final class ProtocolOptions {
    @Option(
            names = "--protocol",
            paramLabel = "FILE",
            description = "Run the experiment in this file, or the built-in 'tac', from where the patient left off.")
    private @Nullable String file;

    @Option(
            names = "--participant",
            paramLabel = "N",
            description = "The number that sets the order of conditions (default: the lowest free one).")
    private @Nullable Integer number;

    private Protocols.@Nullable Starter starter;

    boolean given() {
        return file != null;
    }

    /** It comes before the session, so that a mistake in the file is found with no device at hand. */
    void read(Host host, PipelineRequest pipeline) throws IOException {
        if (number != null && (file == null || number < 1)) {
            throw new BadInputException("--participant takes a number from 1, and needs --protocol FILE");
        }
        if (file == null) return;
        for (String option : pipeline.options().keySet()) {
            if (PipelineRequest.BESIDE_A_PRESET.contains(option)) continue;
            throw new BadInputException("the protocol's conditions set the pipeline: move --" + option + " there");
        }
        starter = host.service(Protocols.class).read(file);
    }

    SessionPlan adjust(SessionPlan plan) {
        return given() ? plan.paused(Protocols.PAUSE) : plan;
    }

    /** @param attended true if a script or a page can answer the experiment's prompts */
    void start(Host host, Session session, boolean attended) throws IOException, InterruptedException {
        if (starter == null) return;
        starter.start(
                host,
                session,
                number == null ? OptionalInt.empty() : OptionalInt.of(number),
                !attended && session.signal().isOnDemand());
    }
}
