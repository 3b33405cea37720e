package sinew.recording;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.core.session.SessionRecorder.Progress;
import sinew.lsl.Network;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;
import sinew.shell.ShellCommands;

/** The shell's {@code record} and {@code mark}. */
@Component
public final class RecordCommands implements ShellCommands {
    private final Recorder recorder;

    @Activate
    public RecordCommands(@Reference Recorder recorder) {
        this.recorder = recorder;
    }

    @Override
    public List<ShellCommand> create() {
        return List.of(new StartOrStop(), new Mark());
    }

    @Command(name = "record", description = "Record the session to a new XDF file, or stop recording.")
    private final class StartOrStop implements ShellCommand {
        @Parameters(paramLabel = "FILE|stop")
        private String file = "";

        @Option(names = "--markers", paramLabel = "NAME", description = "Also record this LSL stream of texts.")
        private @Nullable String markers;

        @Option(names = "--lab", description = "Seek that stream on the local network too.")
        private boolean lab;

        @Override
        public void run(Invocation call) throws IOException, InterruptedException {
            if (file.equals("stop")) {
                call.out().println("recorded " + recorder.stop());
                return;
            }
            if (markers == null) {
                if (lab) throw new BadInputException("--lab needs --markers NAME");
                recorder.start(call.path(file));
            } else {
                if (!markers.matches("\\P{Cc}{1,200}"))
                    throw new BadInputException("--markers takes one line of 1 to 200 characters");
                recorder.start(call.path(file), Network.usual(lab), markers);
            }
            call.out()
                    .println(recorder.progress()
                            .flatMap(Progress::trouble)
                            .map(trouble -> "not recording: " + trouble)
                            .orElse("recording to " + call.path(file)));
        }
    }

    @Command(name = "mark", description = "Note a text in the recording, at the present sample.")
    private final class Mark implements ShellCommand {
        @Parameters(paramLabel = "TEXT", arity = "1..*")
        private String[] words = {};

        @Override
        public void run(Invocation call) {
            recorder.mark(String.join(" ", words)).ifPresent(call.err()::println);
        }
    }
}
