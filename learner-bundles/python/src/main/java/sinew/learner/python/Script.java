package sinew.learner.python;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Setup;

/**
 * The user's file, as it was when it was read, and how to run it.
 *
 * @param file where the user has it, beside any modules that it imports
 */
record Script(
        String interpreter,
        String file,
        ByteBuffer source,
        Role role,
        int seed,
        int channels,
        int samples,
        double rate) {
    /** The sources come down the pipe, so nothing is written to disk. The working folder must not hide a module. */
    private static final String BOOTSTRAP =
            "import sys; sys.path[:] = filter(None, sys.path); exec(sys.stdin.buffer.read(int(sys.argv[1])))";

    /** {@code host.py} knows these by name. */
    enum Role {
        FEATURES_LEARNER,
        WINDOW_LEARNER,
        FEATURE
    }

    static Script read(Setup setup, String file, String interpreter, Role role, int seed) {
        Path path = Path.of(file).toAbsolutePath();
        if (!Files.isRegularFile(path)) throw new BadInputException("there is no file " + path);
        try {
            return new Script(
                    interpreter.isBlank() ? usualInterpreter() : interpreter,
                    setup.settings().values().getOrDefault("file.original", path.toString()),
                    ByteBuffer.wrap(Files.readAllBytes(path)),
                    role,
                    seed,
                    setup.signal().channels(),
                    setup.window(),
                    setup.signal().rate());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String usualInterpreter() {
        String named = System.getenv("SINEW_PYTHON");
        return named == null || named.isBlank() ? "python3" : named;
    }

    String name() {
        return file.replaceFirst("(?s).*[/\\\\]", "");
    }

    /** Starts a process that runs {@code host.py} on the source. What that prints goes to standard error. */
    @SuppressWarnings("ByteBufferBackingArray") // It wraps a whole array, so that equal sources are equal.
    Process launch() {
        try (InputStream resource = Objects.requireNonNull(Script.class.getResourceAsStream("host.py"))) {
            byte[] host = resource.readAllBytes();
            Stream<Object> command = Stream.of(
                    interpreter,
                    "-B",
                    "-u",
                    "-c",
                    BOOTSTRAP,
                    host.length,
                    source.capacity(),
                    file,
                    role,
                    seed,
                    channels,
                    samples,
                    rate);
            ProcessBuilder builder = new ProcessBuilder(
                            command.map(String::valueOf).toList())
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            Map<String, String> environment = builder.environment();
            environment.put("PYTHONHASHSEED", "0");
            // A pool of threads only slows a single row down, and competes with the loop.
            environment.putIfAbsent("OMP_NUM_THREADS", "1");
            Process process = builder.start();
            process.getOutputStream().write(host);
            process.getOutputStream().write(source.array());
            process.getOutputStream().flush();
            return process;
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot run " + interpreter + ": install Python 3, or name it with interpreter= or SINEW_PYTHON",
                    e);
        }
    }
}
