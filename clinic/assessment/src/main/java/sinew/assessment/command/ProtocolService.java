package sinew.assessment.command;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Component;
import sinew.api.BadInputException;
import sinew.assessment.Assessments;
import sinew.assessment.Participation;
import sinew.assessment.design.Design;
import sinew.assessment.design.ProtocolFile;
import sinew.assessment.experiment.Announcer;
import sinew.assessment.experiment.Enrolment;
import sinew.assessment.experiment.ExperimentRun;
import sinew.assessment.experiment.Progress;
import sinew.assessment.round.SessionAssessments;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.PatientResults;
import sinew.core.session.Session;
import sinew.core.thread.Threads;
import sinew.live.Host;
import sinew.live.Protocols;

/** Starts the experiment of {@code run --protocol}, on a thread of its own, and tells the terminal how it goes. */
@Component
public final class ProtocolService implements Protocols {
    private static final int SECONDS_TO_WIND_UP = 5;

    @Override
    public Starter read(String nameOrFile) throws IOException {
        Design design = ProtocolFile.read(nameOrFile);
        return (host, session, number, rehearsal) -> {
            SessionAssessments assessments = (SessionAssessments) host.service(Assessments.class);
            if (rehearsal && session.isHeld()) {
                throw new BadInputException("the hand is held, and at speed=max nobody is there to resume");
            }
            Progress progress = new Enrolment(design, session, assessments)
                    .open(number, () -> host.service(PatientResults.class), host::warn);
            Participation who = progress.participation();
            Streams.note(
                    assessments.patientId().isEmpty()
                            ? "this is a trial run of " + design.name() + ": without --patient, nothing is kept"
                            : who.participant() + " is participant " + who.number() + " of " + design.name()
                                    + ", and has " + (who.planned() - who.over()) + " of " + who.planned()
                                    + " steps to go");
            Announcer terminal = new Terminal(!session.signal().isOnDemand());
            ExperimentRun run = new ExperimentRun(design, progress, session, assessments, terminal, rehearsal);
            assessments.serve(run);
            start(run, host, session, rehearsal);
        };
    }

    private static void start(ExperimentRun run, Host host, Session session, boolean rehearsal) {
        Thread thread = new Threads().start("experiment", () -> {
            try {
                run.run();
                if (rehearsal) host.end(Outcome.DONE);
            } catch (InterruptedException sessionHasEnded) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException | Error e) {
                host.fail(PluginFailure.describe(e));
            }
        });
        Runnable end = () -> {
            run.close();
            thread.interrupt();
        };
        session.whenClosed(end);
        host.own(() -> {
            end.run();
            Threads.join(thread, TimeUnit.SECONDS.toMillis(SECONDS_TO_WIND_UP));
        });
    }

    /** @param prompted false at full speed, where nobody could follow the prompts */
    private record Terminal(boolean prompted) implements Announcer {
        @Override
        public void screen(JsonObject status) {
            Streams.ERR.println(TerminalText.screen(status));
        }

        @Override
        public void gesture(String text) {
            if (prompted) Streams.ERR.println(text);
        }

        @Override
        public void trial(JsonObject view) {
            gesture(TerminalText.prompt(view));
        }

        @Override
        public void result(JsonObject result) {
            Streams.OUT.println(TerminalText.scores(result));
            Streams.OUT.flush();
        }
    }
}
