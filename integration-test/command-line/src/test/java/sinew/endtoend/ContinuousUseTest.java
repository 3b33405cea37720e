package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** The default pipeline on unbroken real signal, from wearers on whom none of its constants was chosen. */
class ContinuousUseTest {
    @TempDir
    Path folder;

    private JsonObject evaluate(String pattern, String options, String... more) throws Exception {
        String[] command = Stream.of(
                        Stream.of("evaluate", pattern),
                        Stream.of((options + " --rate 200 --strategy today --continuous --json").split(" ")),
                        Stream.of(more))
                .flatMap(words -> words)
                .toArray(String[]::new);
        return new Sinew(folder)
                .run(command)
                .succeeded()
                .json()
                .getAsJsonObject()
                .getAsJsonObject("summary")
                .getAsJsonObject("today");
    }

    @Test
    void heldGesturesAreObeyedAndNothingElseMoves() throws Exception {
        JsonObject summary = evaluate(
                Shared.path("data/wrist.zip") + "/{subject}-{session}/*.txt",
                "--label-column last --names 0=rest,1=flex,2=extend,3=radial,4=ulnar,5=pronate,6=supinate,7=close"
                        + " --subjects 12345,21547,35622 --sessions 1 --calibrate 1-3 --test 4,5");
        assertThat(summary.get("obeyed").getAsDouble()).isGreaterThan(0.95);
        assertThat(summary.get("clean").getAsDouble()).isGreaterThan(0.85);
    }

    @Test
    void briefGesturesAreObeyedAndWalkingMovesNothing() throws Exception {
        String wearers = Shared.path("data/daily-life.zip") + "/{subject}/";
        JsonObject summary = evaluate(
                wearers + "R_{repetition}_C_{label}.csv",
                "--names 9=rest,1=extend,3=flex,4=close,5=open --subjects S2,S4 --calibrate 0-9 --test 10-19",
                "--idle",
                wearers + "walk.csv");
        assertThat(summary.get("obeyed").getAsDouble()).isGreaterThan(0.9);
        assertThat(summary.get("moving").getAsDouble()).isLessThan(0.01);
    }
}
