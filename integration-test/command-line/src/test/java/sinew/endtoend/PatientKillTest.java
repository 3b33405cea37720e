package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a patient's session at seeded moments while it calibrates, swaps and records. {@code -Dsinew.kills=100} makes
 * the full test, and {@code -Dsinew.seed=N} other moments.
 */
class PatientKillTest {
    private static final int KILLS = Integer.getInteger("sinew.kills", 3);
    private static final int FRAMES_A_SECOND = 1000;
    private static final List<String> CHANGES = List.of(
            "don",
            "calibrate rest 0.3",
            "use learner rlsc",
            "use features rms",
            "calibrate close 0.3",
            "use learner lda",
            "use features mav",
            "use learner knn",
            "use controller gesture",
            "use prosthesis elbow",
            "use learner boost",
            "use controller intent",
            "use prosthesis default",
            "use learner phases");

    @Test
    void allThatWasAcknowledgedOutlivesAKill(@TempDir Path folder) throws Exception {
        Sinew sinew = new Sinew(folder);
        sinew.run(
                        "patient",
                        "create",
                        "p",
                        "--device",
                        "simulated",
                        "--filter",
                        "none",
                        "--features",
                        "mav",
                        "--learner",
                        "lda")
                .succeeded();
        sinew.session("calibrate rest 1\ncalibrate close 1\n", "--patient", "p").succeeded();
        Random random = new Random(Long.getLong("sinew.seed", 1));
        int acknowledged = 0;
        for (int kill = 1; kill <= KILLS; kill++) {
            String recording = "kill-" + kill + ".xdf";
            Result killed = runUntilKilled(sinew, recording, random);
            if (kill > 1) assertResumed(killed, acknowledged);

            // The first status is that of the start, and the second that of the recording's start.
            List<JsonObject> statuses = killed.jsonLines();
            acknowledged = statuses.size() - 2;
            long recorded = samples(statuses.get(statuses.size() - 1)) - samples(statuses.get(1));
            assertThat(samples(sinew.run("inspect", recording, "--json").json().getAsJsonObject()))
                    .as("the samples in %s", recording)
                    .isGreaterThanOrEqualTo(recorded - FRAMES_A_SECOND);
            System.out.println(
                    "kill " + kill + " came after " + acknowledged + " changes and " + recorded + " samples");
        }
        assertResumed(sinew.session(opening(), "--patient", "p").succeeded(), acknowledged);
    }

    private static String opening() {
        return "history --json\nawait 0.25\nstatus --json\n";
    }

    /** A status follows each change, so the statuses that were printed count the changes that were acknowledged. */
    private static Result runUntilKilled(Sinew sinew, String recording, Random random) throws Exception {
        String changes =
                CHANGES.stream().map(change -> change + "\nstatus --json\n").collect(Collectors.joining());
        String script = opening() + "record " + recording + "\nstatus --json\n" + changes.repeat(20) + "await 600\n";
        Files.writeString(sinew.file("script"), script);
        try (Started session = sinew.start("run", "--patient", "p", "--script", "script")) {
            int statuses = 4 + random.nextInt(2 * CHANGES.size());
            session.awaitText("(?s)\\A(?:(?>.*?\\n\\{\"state\")){" + statuses + "}[^\\n]*\\n");
            Thread.sleep(random.nextInt(40));
            session.process().destroyForcibly();
            Result result = session.await();
            assertThat(result.status())
                    .as("the status of SIGKILL, after: %s", result.err())
                    .isEqualTo(137);
            return new Result(0, result.out().substring(0, result.out().lastIndexOf('\n')), result.err());
        }
    }

    /** The history has every acknowledged change of the session before, and at most the one that was under way. */
    private static void assertResumed(Result session, int acknowledged) {
        List<String> history =
                JsonParser.parseString(session.out().lines().findFirst().orElseThrow())
                        .getAsJsonArray()
                        .asList()
                        .stream()
                        .map(revision ->
                                revision.getAsJsonObject().get("change").getAsString())
                        .toList();
        List<String> before = history.subList(0, history.lastIndexOf("start"));
        List<String> stored = before.subList(before.lastIndexOf("start") + 1, before.size());
        assertThat(stored).hasSizeBetween(acknowledged, acknowledged + 1);
        for (int i = 0; i < stored.size(); i++)
            assertThat(CHANGES.get(i % CHANGES.size())).startsWith(stored.get(i));
        assertThat(session.jsonLines().get(0).get("state").getAsString()).isEqualTo("active");
    }

    private static long samples(JsonObject json) {
        return json.get("samples").getAsLong();
    }
}
