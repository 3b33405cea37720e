package sinew.live.commands;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that ends a command which would otherwise go on until a signal. */
final class TimeLimit {
    @Option(
            names = "--seconds",
            paramLabel = "N",
            converter = Seconds.class,
            description = "End after this much wall time.")
    private @Nullable Duration limit;

    long millis() {
        return limit == null ? Long.MAX_VALUE : limit.toMillis();
    }
}
