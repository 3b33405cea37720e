package sinew.core.session;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import sinew.api.Numbers;

/** Records the running session to a file. It is a service while a session runs, and safe on any thread. */
public interface SessionRecorder {
    /**
     * How far a recording has come.
     *
     * @param seconds of signal in the file
     * @param trouble why nothing more can be written, if that is so
     */
    record Progress(Path file, double seconds, long lostSamples, long lostDecisions, Optional<String> trouble) {
        public JsonObject toJson() {
            JsonObject json = new JsonObject();
            json.addProperty("file", file.toString());
            json.addProperty("seconds", seconds);
            json.addProperty("lostSamples", lostSamples);
            json.addProperty("lostDecisions", lostDecisions);
            json.addProperty("trouble", trouble.orElse(null));
            return json;
        }

        @Override
        public String toString() {
            String lost = lostSamples + lostDecisions == 0
                    ? "nothing lost"
                    : lostSamples + " samples and " + lostDecisions + " decisions lost";
            return file + ", " + Numbers.decimals(seconds, 1) + " s, " + lost
                    + trouble.map(text -> ": " + text).orElse("");
        }
    }

    /** Refuses a file that exists, and a second recording while one is being written. */
    void start(Path file) throws IOException, InterruptedException;

    /** Finishes the file. Refused if nothing is being recorded. */
    Progress stop();

    /** Notes a text at the present sample. Refused if nothing is being recorded. */
    void mark(String text);

    /** Empty if nothing is being recorded. */
    Optional<Progress> progress();

    /** A name for a new recording. A computer without a clock of its own may start at the same time twice. */
    static Path freeName(Path folder, Instant time) {
        String stem = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT)
                .format(time.atOffset(ZoneOffset.UTC));
        Path file = folder.resolve(stem + ".xdf");
        for (int number = 2; Files.exists(file); number++) file = folder.resolve(stem + "_" + number + ".xdf");
        return file;
    }
}
