package sinew.endtoend;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command that is running. Closing it kills it, if it has not ended. */
public record Started(Process process, Path out, Path err) implements AutoCloseable {
    /** Only a hang takes this long. */
    private static final int PATIENCE_SECONDS = 180;

    public Result await() throws IOException, InterruptedException {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) fail("it hangs, having said: " + said());
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Waits until either stream has had a match, such as the line that says a session is up. */
    public MatchResult awaitText(String regex) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            boolean over = process.waitFor(20, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline;
            Matcher match = Pattern.compile(regex).matcher(said());
            if (match.find()) return match.toMatchResult();
            if (over) return fail("it never said " + regex + ", only: " + said());
        }
    }

    private String said() throws IOException {
        return Files.readString(out) + Files.readString(err);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
