package sinew.recording.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.cli.Outcome;
import sinew.core.store.Home;
import sinew.core.thread.Threads;

/**
 * A second Sinew that reads and replays recordings for the session. In the session's own process, the garbage of a
 * replay would pause the control loop, an old jar would have to be installed beside those in use, and a plug-in that
 * hangs or takes all memory would take the hand with it.
 */
final class LookBackProcess {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Path NICE = Path.of("/usr/bin/nice");

    private final Process process;
    private final Path errors;

    LookBackProcess(Home home, Path recordings, Path modelFile) throws IOException {
        List<String> command = new ArrayList<>();
        if (Files.isExecutable(NICE)) command.add(NICE.toString());
        Path launcher = home.product().resolve("bin").resolve(File.separatorChar == '/' ? "sinew" : "sinew.cmd");
        command.addAll(List.of(launcher.toString(), LookBackCommand.NAME, recordings.toString(), modelFile.toString()));
        errors = modelFile.resolveSibling("errors");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().put("SINEW_HOME", home.folder().toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.start();
    }

    boolean alive() {
        return process.isAlive();
    }

    /** Gives the answer's JSON. A question that is given up on ends the process, whose next line would be its answer. */
    String ask(Exchange exchange) throws IOException, InterruptedException {
        String reply = null;
        try {
            reply = new Threads().within(PATIENCE, () -> "the replay", () -> send(exchange.line()));
        } finally {
            if (reply == null || reply.isEmpty()) end();
        }
        if (reply.isEmpty()) throw new IOException("the process that reads the recordings has ended" + lastWords());
        String text = reply.substring(2);
        if (reply.startsWith(Outcome.DONE + " ")) return text;
        if (reply.startsWith(Outcome.BAD_INPUT + " ")) throw new BadInputException(text);
        throw new IOException(text);
    }

    /** Empty if no reply came. */
    private String send(String line) {
        try {
            process.outputWriter(UTF_8).append(line).append('\n').flush();
            @Nullable String reply = process.inputReader(UTF_8).readLine();
            return reply == null ? "" : reply;
        } catch (IOException ended) {
            return "";
        }
    }

    private String lastWords() throws IOException, InterruptedException {
        process.waitFor(1, TimeUnit.SECONDS);
        return new String(Files.readAllBytes(errors), UTF_8)
                .lines()
                .reduce((earlier, later) -> later)
                .map(line -> ": " + line.replaceFirst("^sinew: ", ""))
                .orElse("");
    }

    void end() {
        process.destroy();
    }
}
