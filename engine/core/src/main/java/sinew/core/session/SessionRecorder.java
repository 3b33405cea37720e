package sinew.core.session;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import sinew.api.Numbers;

/** Records the running session to a file. It is a service while a session runs, and safe on any thread. */
public interface SessionRecorder {
    /**
     * How far a recording has come.
     *
     * @param seconds of signal in the file
     * @param trouble why nothing more can be written, if that is so
     * @param recent true for the flight recorder, whose file is the piece being written
     */
    record Progress(
            Path file, double seconds, long lostSamples, long lostDecisions, Optional<String> trouble, boolean recent) {
        public JsonObject toJson() {
            JsonObject json = new JsonObject();
            json.addProperty("file", file.toString());
            json.addProperty("seconds", seconds);
            json.addProperty("lostSamples", lostSamples);
            json.addProperty("lostDecisions", lostDecisions);
            json.addProperty("trouble", trouble.orElse(null));
            json.addProperty("recent", recent);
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

    /** Refuses a file that exists, and a second one while one is being written. The flight recorder goes on beside it. */
    void start(Path file) throws IOException, InterruptedException;

    /** Finishes the file that was started. Refused if there is none. */
    Progress stop();

    /**
     * Notes a text at the present sample. Refused if nothing is being recorded.
     *
     * @return what to tell the user, if a recording has failed and so lacks the mark
     */
    Optional<String> mark(String text);

    /** Of the file that was started, or else of the flight recorder. Empty if nothing is being recorded. */
    Optional<Progress> progress();
}
