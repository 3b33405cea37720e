package sinew.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sinew.testsupport.Shared;

/** The built product, run as a user runs it, in a folder and a home of the test's own. */
public final class Sinew {

    private final Path folder;
    private final Path launcher;
    private final Map<String, String> environment = new HashMap<>();

    public Sinew(Path folder) {
        this(folder, Installations.thisBuild());
    }

    public Sinew(Path folder, Path launcher) {
        this.folder = folder;
        this.launcher = launcher;
        environment.put("SINEW_HOME", folder.resolve("home").toString());
        // If the tests themselves run as a service, its manager must not hear from their sessions.
        environment.put("NOTIFY_SOCKET", "");
        // Short runs start sooner without the optimising compiler.
        environment.put("SINEW_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    }

    /** A pattern or file of the Kanoga set, such as {@code sub1.zip/day1/D1M2T3.csv}. */
    public static String kanoga(String pattern) {
        return Shared.path("data/kanoga") + "/" + pattern;
    }

    public Sinew with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    Path launcher() {
        return launcher;
    }

    public Path home() {
        return Path.of(environment.get("SINEW_HOME"));
    }

    /** Runs a command to its end. */
    public Result run(String... arguments) throws IOException, InterruptedException {
        try (Started started = start(arguments)) {
            return started.await();
        }
    }

    /** Runs a session with a script of these lines. */
    public Result session(String script, String... options) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(folder, "script", ".gosh"), script);
        List<String> arguments = new ArrayList<>(List.of("run", "--script", file.toString()));
        arguments.addAll(List.of(options));
        return run(arguments.toArray(String[]::new));
    }

    /** Starts a command and leaves it running. */
    public Started start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", launcher.toString()));
        command.addAll(List.of(arguments));
        return startProgram(command.toArray(String[]::new));
    }

    /** Starts any program in the same folder and home. */
    public Started startProgram(String... command) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        return new Started(process, out, err);
    }
}
