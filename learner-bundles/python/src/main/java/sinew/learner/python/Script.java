package sinew.learner.python;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import sinew.api.BadInputException;

/** The user's file, and how to run it. */
record Script(String interpreter, Path file, int seed) {
    /** The host's source comes down the pipe, so nothing is written to disk. The working folder must not hide a module. */
    private static final String BOOTSTRAP =
            "import sys; sys.path[:] = filter(None, sys.path); exec(sys.stdin.buffer.read(int(sys.argv[1])))";

    /** Starts a process that runs {@code host.py} on the file. What the file prints goes to standard error. */
    Process launch() {
        try (InputStream resource = Objects.requireNonNull(Script.class.getResourceAsStream("host.py"))) {
            byte[] host = resource.readAllBytes();
            ProcessBuilder builder = new ProcessBuilder(
                            interpreter, "-B", "-u", "-c", BOOTSTRAP, "" + host.length, file.toString(), "" + seed)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            Map<String, String> environment = builder.environment();
            environment.put("PYTHONHASHSEED", "0");
            // A pool of threads only slows a single row down, and competes with the loop.
            environment.putIfAbsent("OMP_NUM_THREADS", "1");
            Process process = builder.start();
            process.getOutputStream().write(host);
            process.getOutputStream().flush();
            return process;
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot run " + interpreter + ": install Python 3, or name it with interpreter= or SINEW_PYTHON",
                    e);
        }
    }

    long lastModified() {
        return file.toFile().lastModified();
    }
}
