package sinew.testsupport;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public recordings and captures in the folder {@code shared} beside the project. */
public final class Shared {
    private Shared() {}

    /** The root of the checkout. */
    public static Path projectRoot() {
        return Path.of(System.getProperty("sinew.root", ".")).toAbsolutePath().normalize();
    }

    /** A file or folder in it, such as {@code data/kanoga}. If that is absent, see {@link #require}. */
    public static Path path(String relative) {
        Path path = projectRoot().resolveSibling("shared").resolve(relative);
        require(Files.exists(path), path.toString());
        return path;
    }

    /** Skips the test, saying what it lacks. Under {@code CI=true} it fails instead. */
    public static void require(boolean present, String what) {
        if (present) return;
        if ("true".equals(System.getenv("CI"))) fail("CI needs " + what);
        abort("skipped: " + what + " is absent");
    }

    /** A file that release 0.1.0 made or shipped, such as {@code jars/sinew-output-udp.jar}. */
    public static Path released(String name) {
        return projectRoot().resolve("integration-test/releases/0.1.0").resolve(name);
    }
}
