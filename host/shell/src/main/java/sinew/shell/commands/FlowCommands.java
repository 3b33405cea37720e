package sinew.shell.commands;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.api.device.Cue;
import sinew.core.session.LiveSignal;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

/** The commands that stop, start and wait. */
final class FlowCommands {
    private FlowCommands() {}

    @Command(name = "hold", description = "Stop all movement until 'resume'. The joints stay where they are.")
    static final class Hold implements ShellCommand {
        @Override
        public void run(Invocation call) {
            call.session().setHeld(true);
            call.out().println(StatusCommand.state(call.session().status()));
        }
    }

    @Command(name = "resume", description = "End a 'hold'.")
    static final class Resume implements ShellCommand {
        @Override
        public void run(Invocation call) {
            call.session().setHeld(false);
            call.out().println(StatusCommand.state(call.session().status()));
        }
    }

    @Command(name = "await", description = "Wait for so many seconds of signal, or for a replay's end.")
    static final class Await implements ShellCommand {
        @Parameters(paramLabel = "SECONDS|end")
        private String time = "";

        @Override
        public void run(Invocation call) throws InterruptedException {
            LiveSignal feed = call.session().signal();
            // At full speed the signal would be spent before a refit had ended.
            if (feed.isOnDemand()) call.session().awaitRecovery();
            if (time.equals("end")) {
                feed.awaitEnd();
            } else if (!time.matches("\\d*\\.?\\d+")) {
                throw new BadInputException("await takes a number of seconds, or end, not '" + time + "'");
            } else if (!feed.await(Double.parseDouble(time))) {
                call.err().println("the signal ended first");
            }
        }
    }

    @Command(name = "cue", description = "Ask the wearer for a gesture until the next cue. The simulated arm obeys.")
    static final class CueGesture implements ShellCommand {
        @Parameters(paramLabel = "LABEL")
        private String label = "";

        @Override
        public void run(Invocation call) {
            call.session().signal().cue(new Cue.Gesture(label));
        }
    }

    @Command(name = "quit", description = "Flush every output and end the session.")
    static final class Quit implements ShellCommand {
        @Override
        public void run(Invocation call) {
            call.session().close();
        }
    }
}
