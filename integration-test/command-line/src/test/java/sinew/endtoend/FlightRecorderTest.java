package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlightRecorderTest {
    @TempDir
    private Path folder;

    /** The lock is freed long before the pieces that are kept, and the model adapts all along. */
    @Test
    void aPieceFromTheMiddleOfAKilledSessionReplaysAloneAndTheHandStaysFree() throws Exception {
        Sinew sinew = new Sinew(folder);
        sinew.run("patient", "create", "p1", "--keep-hours", "1").refused("need --record recent");
        sinew.run(
                        "patient create p1 --record recent --keep-hours 0.01 --learner adaptive --controller intent:lock=extend"
                                .split(" "))
                .succeeded();
        Files.writeString(
                sinew.file("script"),
                """
                calibrate --labels rest,close,open,extend --repetitions 1 --seconds 2 --rest 1
                cue rest; await 1; cue extend; await 2
                cue rest; await 2; mark freed
                """ + "cue close; await 1; cue rest; await 2; cue open; await 1; cue rest; await 2\n".repeat(12) + """
                record visit.xdf; await 6; record stop
                status --json
                use device simulated; await 99000
                """);
        JsonObject recording;
        try (Started session =
                sinew.start("run --patient p1 --device simulated:speed=max --output csv:file=live.csv --script script"
                        .split(" "))) {
            session.awaitText("\"recent\":true.*\n");
            recording = new Result(0, Files.readString(session.out()), "")
                    .jsonLines()
                    .get(0)
                    .getAsJsonObject("recording");
        }

        List<Path> pieces = filesIn(sinew.home().resolve("patients/p1/recordings"), ".xdf");
        List<Path> marked = filesIn(sinew.home().resolve("patients/p1/recordings"), ".keep");
        assertThat(recording.get("lostSamples").getAsLong()).isZero();
        assertThat(pieces).contains(Path.of(recording.get("file").getAsString()));
        assertThat(marked)
                .isNotEmpty()
                .allMatch(keep -> pieces.contains(Path.of(keep.toString().replace(".keep", ""))));
        // Of over 90 s, it keeps 36 s and the piece in which those begin.
        Path oldest = pieces.get(marked.size());
        assertThat(Integer.parseInt(oldest.getFileName().toString().split("-", -1)[1]))
                .isBetween(45, 65);

        String middle = pieces.get(marked.size() + 2).toString();
        List<String> rows =
                sinew.run("replay", middle).succeeded().out().lines().toList();
        assertThat(Files.readAllLines(sinew.file("live.csv"))).containsSequence(rows.subList(1, rows.size()));
        assertThat(rows.stream().skip(1).map(row -> row.split(",", -1)[5]).distinct())
                .as("the hand's positions")
                .hasSizeGreaterThan(5);
        assertThat(sinew.run("replay", middle, "--verify").succeeded().out())
                .contains("all " + (rows.size() - 1) + " decisions agree");
        assertThat(sinew.run("replay", "visit.xdf", "--verify").succeeded().out())
                .contains("all 120 decisions agree");
    }

    private static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
