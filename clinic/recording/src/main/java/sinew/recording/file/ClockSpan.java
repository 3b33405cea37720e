package sinew.recording.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.recording.clock.Period;

/** Tells from a finished recording's two ends which times it can cover, so that a month need not be read for an hour. */
public final class ClockSpan {
    /** Enough for the last event and the streams' footers. */
    private static final int TAIL_BYTES = 16 << 10;

    private static final Pattern END = Pattern.compile("\\{\"event\":\"end\",\"sample\":\\d+,\"" + Schema.EARLIEST
            + "\":\"([^\"]+)\",\"" + Schema.LATEST + "\":\"([^\"]+)\"}");

    private static final Pattern LAST_TIME = Pattern.compile("<last_timestamp>(\\d{1,9})");

    private ClockSpan() {}

    /** Empty if only reading it all can tell. */
    public static Optional<Period> of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            String tail = new String(in.readNBytes(TAIL_BYTES), ISO_8859_1);
            Matcher end = END.matcher(tail);
            if (!end.find()) return withoutClockEvents(file, tail);
            return Optional.of(new Period(
                            Instant.parse(end.group(1)).toEpochMilli(),
                            Instant.parse(end.group(2)).toEpochMilli())
                    .widenedBy(1000));
        } catch (IOException | BadInputException | DateTimeException whoeverReadsItWillSay) {
            return Optional.empty();
        }
    }

    private static Optional<Period> withoutClockEvents(Path file, String tail) throws IOException {
        if (!tail.contains("{\"event\":\"end\"")) return Optional.empty();
        try (InputStream in = Files.newInputStream(file)) {
            RecordingReader reader = new RecordingReader(in);
            if (reader.followsTheClock()) return Optional.empty();
            long began = reader.began().toEpochMilli();
            return LAST_TIME
                    .matcher(tail)
                    .results()
                    .map(time -> Long.parseLong(time.group(1)))
                    .max(Long::compare)
                    .map(seconds -> new Period(began, began + 1000 * seconds).widenedBy(1000));
        }
    }
}
