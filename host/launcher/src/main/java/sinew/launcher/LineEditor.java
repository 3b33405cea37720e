package sinew.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The prompt, with editing, history and completion. Ctrl-C cancels a command, and never the session. */
final class LineEditor {
    private final OutputStream results = new FileOutputStream(FileDescriptor.out);
    private final Path home;
    private volatile ShellLink link;
    private volatile boolean cancelled;

    LineEditor(Path home, ShellLink link) {
        this.home = home;
        this.link = link;
    }

    void run(boolean ownsSession) throws IOException {
        try (Terminal terminal =
                TerminalBuilder.builder().system(true).dumb(true).build()) {
            terminal.handle(Terminal.Signal.INT, signal -> cancel());
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .completer(this::complete)
                    .variable(LineReader.HISTORY_FILE, home.resolve("run/history"))
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            terminal.writer()
                    .println("Type 'help' for the commands. Tab completes; Ctrl-D "
                            + (ownsSession ? "ends the session." : "leaves the session running."));
            converse(reader, ownsSession);
        }
    }

    private void converse(LineReader reader, boolean ownsSession) throws IOException {
        while (true) {
            try {
                String line = reader.readLine("sinew> ").strip();
                if (line.equals("quit") || (ownsSession && line.equals("exit"))) break;
                if (line.equals("exit")) return;
                execute(line);
            } catch (UserInterruptException e) {
                if (Thread.currentThread().isInterrupted()) return;
            } catch (EndOfFileException e) {
                if (ownsSession) break;
                return;
            }
        }
        execute("quit");
    }

    private void execute(String line) throws IOException {
        cancelled = false;
        try {
            link.ask(ShellLink.EXECUTE, line, results, System.err);
        } catch (IOException e) {
            if (!cancelled) throw e;
            link = ShellLink.tryOpen(home).orElseThrow(() -> e);
        }
    }

    /** The session cancels the command of a client that hangs up. */
    private void cancel() {
        cancelled = true;
        try {
            link.close();
        } catch (IOException e) {
            System.err.println("sinew: cannot cancel: " + e.getMessage());
        }
    }

    private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        try {
            link.ask(
                    ShellLink.COMPLETE,
                    line.line().substring(0, line.cursor()),
                    words,
                    OutputStream.nullOutputStream());
        } catch (IOException ended) {
            return;
        }
        words.toString(UTF_8)
                .lines()
                .map(word -> new Candidate(word, word, null, null, null, null, !word.endsWith("=")))
                .forEach(candidates::add);
        if (candidates.isEmpty()) new Completers.FileNameCompleter().complete(reader, line, candidates);
    }
}
