package sinew.shell;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import sinew.cli.Outcome;

/** The service that runs Gogo lines in the live session. */
public interface Shell {
    /** Starts a conversation, which keeps its variables from line to line. */
    Conversation open(PrintStream out, PrintStream err);

    /** The words that could finish the last one of this line. */
    List<String> complete(String line);

    /** One caller's lines, run one at a time. */
    interface Conversation extends AutoCloseable {
        /** Runs a line and prints its answer; an interrupt cancels it. Relative paths are taken from that folder. */
        Outcome run(String line, Path folder);

        @Override
        void close();
    }
}
