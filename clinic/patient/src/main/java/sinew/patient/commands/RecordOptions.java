package sinew.patient.commands;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.core.store.RecentLimits;
import sinew.patient.store.Profile;

/** Whether a patient's sessions record themselves, and how much of that is kept. */
final class RecordOptions {
    @Option(
            names = "--record",
            paramLabel = "on|recent|off",
            arity = "0..1",
            fallbackValue = "on",
            description = "Record every session, keep only the latest signal, or record nothing (default off).")
    private @Nullable String record;

    @Option(
            names = "--keep-hours",
            paramLabel = "N",
            description = "The hours of signal that recent keeps (default 72).")
    private @Nullable Double hours;

    @Option(names = "--keep-megabytes", paramLabel = "N", description = "The most that they may take (default 1000).")
    private @Nullable Double megabytes;

    Profile over(Profile profile) {
        if (record != null && !List.of("on", "recent", "off").contains(record))
            throw new BadInputException("--record must be on, recent or off, not '" + record + "'");
        if (record == null ? profile.recent().isPresent() : record.equals("recent")) {
            RecentLimits before = profile.recent().orElse(RecentLimits.USUAL);
            return profile.withRecords(
                    true,
                    Optional.of(new RecentLimits(
                            Objects.requireNonNullElse(hours, before.hours()),
                            Objects.requireNonNullElse(megabytes, before.megabytes()))));
        }
        if (hours != null || megabytes != null)
            throw new BadInputException("--keep-hours and --keep-megabytes need --record recent");
        return record == null ? profile : profile.withRecords(record.equals("on"), Optional.empty());
    }
}
