package sinew.console.http;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sinew.api.Numbers;
import sinew.cli.Outcome;
import sinew.core.session.Notices;
import sinew.shell.Shell;

/** The shell over HTTP, for programs that cannot open its socket. */
public record ShellRoutes(Supplier<Shell> shell, Notices notices) {
    private static final Path FOLDER = Path.of("").toAbsolutePath();

    /** A line that fails is an answer too, with the status that {@code sinew shell} would exit with. */
    public Answer run(Body body) {
        String line = body.text("line");
        Path folder = body.has("folder") ? FOLDER.resolve(body.text("folder")) : FOLDER;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream remarks = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(remarks, true, UTF_8);
        Consumer<String> warn = warning -> err.println("sinew: warning: " + warning);
        notices.watch(warn);
        Outcome outcome;
        try {
            outcome = run(line, folder, out, err);
        } finally {
            notices.unwatch(warn);
        }
        if (outcome.status() != Outcome.DONE) err.println("sinew: " + outcome.message());
        JsonObject json = new JsonObject();
        json.addProperty("status", outcome.status());
        json.addProperty("out", out.toString(UTF_8));
        json.addProperty("err", remarks.toString(UTF_8));
        return Answer.of(json);
    }

    /** The lines of the shell's {@code stream}, as they come. */
    public Answer stream(Body body) {
        StringBuilder line = new StringBuilder(body.flag("signal") ? "stream --signal" : "stream");
        if (body.has("seconds")) {
            double seconds = body.number("seconds");
            if (!(seconds >= 0 && seconds < Integer.MAX_VALUE)) {
                throw new Refusal(SC_BAD_REQUEST, "seconds must be a number from 0");
            }
            line.append(" --seconds '").append(Numbers.plain(seconds)).append("'");
        }
        return response -> {
            response.setContentType("application/x-ndjson;charset=utf-8");
            run(
                    line.toString(),
                    FOLDER,
                    new Interrupting(response.getOutputStream()),
                    new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
            Thread.interrupted();
        };
    }

    /** A print stream hides a failure, so a reader that has left is made to cancel the command, as over the socket. */
    private static final class Interrupting extends FilterOutputStream {
        Interrupting(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                out.write(bytes, offset, length);
                out.flush();
            } catch (IOException readerHasLeft) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Outcome run(String line, Path folder, OutputStream out, PrintStream err) {
        try (Shell.Conversation conversation = shell.get().open(new PrintStream(out, true, UTF_8), err)) {
            return conversation.run(line, folder);
        }
    }
}
