package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Further joints and other senses, through the product's own commands. */
class ProsthesisTest {
    private Sinew sinew;

    @BeforeEach
    void install(@TempDir Path folder) {
        sinew = new Sinew(folder);
    }

    @Test
    void aPatientKeepsADescriptionItsJointsAndAPostureModelAndTheRecordingReplays() throws Exception {
        Files.writeString(sinew.file("mine.json"), """
                {"joints": [{"id": "elbow", "towards0": "straighten", "towards1": "bend", "neutral": 0.5}]}""");
        sinew.run(
                        "patient",
                        "create",
                        "p",
                        "--device",
                        "simulated:imu=true,speed=max",
                        "--prosthesis",
                        "mine.json",
                        "--features",
                        "logcov+posture")
                .succeeded();
        Files.delete(sinew.file("mine.json"));

        Result first = sinew.session("""
                        await 1
                        calibrate --labels rest,bend,straighten --repetitions 1 --positions down,up
                        record a.xdf
                        assess tac --trials 2
                        limit elbow 0.1 0.8
                        cue bend; await 3; cue rest; await 0.1; hold; await 1
                        status --json
                        use prosthesis arm; await 0.5; undo; await 0.5
                        record stop
                        """, "--patient", "p").succeeded();
        JsonObject before = first.jsonLines().get(0);
        JsonObject after = sinew.session("status --json", "--patient", "p")
                .succeeded()
                .jsonLines()
                .get(0);

        assertThat(first.err())
                .containsSubsequence("move your arm: down", "now: bend", "move your arm: up", "now: bend");
        assertThat(first.out()).containsPattern("Completion rate +100");
        assertThat(before.get("elbow").getAsDouble()).isGreaterThanOrEqualTo(0.8);
        assertThat(after.get("elbow")).isEqualTo(before.get("elbow"));
        assertThat(after.get("prosthesis").getAsString()).isEqualTo("mine");
        assertThat(sinew.run("replay", "a.xdf", "--verify").succeeded().out())
                .containsPattern("all \\d{3} decisions agree");
    }

    @Test
    void anAccelerometerAmongAFilesChannelsIsNoElectrodeAndCanTellGesturesApart() throws Exception {
        // The EMG is the same for both labels. Only the tilt differs, and it is missing for a second near the end.
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("emg1,emg2,emg3,emg4,acc_x,acc_y,acc_z,label\n");
        StringBuilder broken = new StringBuilder();
        for (int i = 0; i < 3200; i++) {
            boolean up = i / 400 % 2 == 1;
            String emg = random.doubles(4, -50, 50).mapToObj(Double::toString).collect(Collectors.joining(","));
            String row = emg + (up ? ",0,0,1,close\n" : ",1,0,0,rest\n");
            rows.append(row);
            broken.append(i / 200 == 14 ? row.replace(",0,0,1,", ",NaN,0,1,") : row);
        }
        Files.writeString(sinew.file("tilt.csv"), rows);
        Files.writeString(sinew.file("broken.csv"), broken);
        sinew.run(
                        "train",
                        "tilt.csv",
                        "--rate",
                        "200",
                        "--label-column",
                        "last",
                        "--auxiliary",
                        "5-7",
                        "--features",
                        "mav+posture",
                        "--learner",
                        "lda",
                        "--model",
                        "m")
                .succeeded();

        JsonObject status = sinew.session(
                        "record a.xdf; await end; status --json",
                        "--device",
                        "replay:file=broken.csv,rate=200,label=last,speed=max",
                        "--auxiliary",
                        "5-7",
                        "--model",
                        "m",
                        "--output",
                        "csv:file=out.csv")
                .succeeded()
                .jsonLines()
                .get(0);

        String live = Files.readString(sinew.file("out.csv"));
        List<String> labels = Tables.column(live, "label");
        assertThat(status.get("badChannels").getAsJsonArray()).isEmpty();
        assertThat(List.of(labels.get(20), labels.get(60), labels.get(290), labels.get(310)))
                .containsExactly("rest", "close", "", "close");
        assertThat(sinew.run("replay", "a.xdf").succeeded().out()).isEqualTo(live);
        assertThat(Tables.column(
                        sinew.run(
                                        "predict",
                                        "broken.csv",
                                        "--model",
                                        "m",
                                        "--label-column",
                                        "last",
                                        "--auxiliary",
                                        "5-7")
                                .succeeded()
                                .out(),
                        "label"))
                .isEqualTo(labels);
    }

    @Test
    void theEmulatedHandsTouchIsRecordedAndBuzzesTheEmulatedMyo() throws Exception {
        String myo = "myo:port=" + sinew.file("myo") + ",imu=true,buzz=contact";
        String hand = "ability-hand:port=" + sinew.file("hand");
        // No cue reaches the emulator's arm, which begins at rest, so here rest closes the hand.
        sinew.session(
                        "calibrate --labels rest,close --repetitions 1; map rest close; save m",
                        "--device",
                        "simulated:rate=200,speed=max",
                        "--prosthesis",
                        "fingers",
                        "--learner",
                        "lda",
                        "--controller",
                        "gesture")
                .succeeded();
        try (Started armband = sinew.start("emulate", myo);
                Started fingers = sinew.start("emulate", hand)) {
            armband.awaitText("in range");
            fingers.awaitText("Ability Hand is on");

            JsonObject status = sinew.session(
                            "record a.xdf; await 4; status --json", "--device", myo, "--output", hand, "--model", "m")
                    .succeeded()
                    .jsonLines()
                    .get(0);

            assertThat(status.get("ring").getAsDouble()).isCloseTo(0.6, within(0.05));
            assertThat(status.getAsJsonObject("touch").get("ring_1").getAsDouble())
                    .isGreaterThan(0.15);
            assertThat(status.getAsJsonObject("auxiliary").get("imu.accel_z").getAsDouble())
                    .isBetween(0.7, 1.0);
            armband.awaitText("vibrates, for length 1");
        }
        sinew.run("replay", "a.xdf", "--verify").succeeded();
        assertThat(Files.readString(sinew.file("a.xdf"), StandardCharsets.ISO_8859_1))
                .contains("SinewTouch", "thumb_6", "gyro_z");
    }
}
