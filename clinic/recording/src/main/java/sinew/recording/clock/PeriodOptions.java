package sinew.recording.clock;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a period, as a picocli mixin. */
public final class PeriodOptions {
    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "The start, such as 15:40, 'yesterday 3 pm' or 2026-03-14T15:40:05Z.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", description = "The end; without a day, the next such time.")
    private @Nullable String to;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The time zone, such as Europe/Berlin (default: this computer's).")
    private String zone = "";

    public WallClock clock() {
        return WallClock.in(zone);
    }

    public boolean given() {
        return from != null || to != null;
    }

    public Period period() {
        WallClock clock = clock();
        return period(clock, clock::parse);
    }

    /** For a command that understands more times than the clock does. */
    public Period period(WallClock clock, Function<String, TypedTime> reading) {
        return clock.between(
                Optional.ofNullable(from).map(reading), Optional.ofNullable(to).map(reading));
    }
}
