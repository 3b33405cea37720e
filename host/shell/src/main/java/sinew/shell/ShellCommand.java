package sinew.shell;

import java.io.IOException;

/** A command in scope {@code sinew}: a picocli command, used for one call. It fails by throwing. */
public interface ShellCommand {
    void run(Invocation call) throws IOException, InterruptedException;
}
