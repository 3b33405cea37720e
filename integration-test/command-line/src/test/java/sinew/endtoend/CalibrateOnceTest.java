package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** Dead electrodes and a turned band, made from real recordings, through the whole product. */
class CalibrateOnceTest {
    private static final int TRIAL_FRAMES = 300;
    private static final int WINDOW_FRAMES = 40;

    private Sinew sinew;

    @BeforeEach
    void train(@TempDir Path folder) throws Exception {
        sinew = new Sinew(folder);
        String options = "--rate 200 --labels 1-8 --repetitions 1,2 --features logcov --learner lda --model model";
        Stream<String> command = Stream.of("train", Sinew.kanoga("sub2.zip/day1/D1M{label}T{repetition}.csv"));
        sinew.run(Stream.concat(command, Stream.of(options.split(" "))).toArray(String[]::new))
                .succeeded();
    }

    /** Trials of motions 1 to 8 in turn, each cut to 300 frames. */
    private static List<String[]> round(int... trials) throws IOException {
        List<String[]> frames = new ArrayList<>();
        try (FileSystem zip = FileSystems.newFileSystem(Shared.path("data/kanoga/sub2.zip"))) {
            for (int trial : trials) {
                for (int motion = 1; motion <= 8; motion++) {
                    Files.readAllLines(zip.getPath("day1/D1M" + motion + "T" + trial + ".csv")).stream()
                            .limit(TRIAL_FRAMES)
                            .forEach(line -> frames.add(line.split(",", -1)));
                }
            }
        }
        return frames;
    }

    private void write(String name, List<String[]> frames) throws IOException {
        Files.write(
                sinew.file(name),
                frames.stream().map(frame -> String.join(",", frame)).toList());
    }

    /** The share of right labels among the windows from that sample on that lie inside one trial. */
    private static double accuracy(String csv, int from) {
        List<String> samples = Tables.column(csv, "sample");
        List<String> labels = Tables.column(csv, "label");
        IntSummaryStatistics right = new IntSummaryStatistics();
        for (int row = 0; row < samples.size(); row++) {
            int last = Integer.parseInt(samples.get(row)) - 1;
            if (last + 1 < from || last % TRIAL_FRAMES < WINDOW_FRAMES - 1) continue;
            String motion = Integer.toString(1 + last / TRIAL_FRAMES % 8);
            right.accept(labels.get(row).equals(motion) ? 1 : 0);
        }
        assertThat(right.getCount()).isPositive();
        return right.getAverage();
    }

    @Test
    void aDeadElectrodeIsNamedLeftOutAndTakenBackAlikeLiveAndOffline() throws Exception {
        List<String[]> frames = round(3, 4, 3);
        frames.subList(2400, 4800).forEach(frame -> frame[2] = "0");
        write("dead.csv", frames);

        List<JsonObject> status = sinew.session(
                        "await 13\nstatus --json\nawait end\nstatus --json",
                        "--device",
                        "replay:file=dead.csv,rate=200,speed=max",
                        "--model",
                        "model",
                        "--output",
                        "csv:file=live.csv")
                .succeeded()
                .jsonLines();
        assertThat(status.get(0).get("badChannels").toString()).isEqualTo("[3]");
        assertThat(status.get(0).get("state").getAsString()).isEqualTo("active");
        assertThat(status.get(1).get("badChannels").toString()).isEqualTo("[]");

        String live = Files.readString(sinew.file("live.csv"));
        assertThat(accuracy(live, 2600)).isGreaterThan(0.95);
        String offline =
                sinew.run("predict", "dead.csv", "--model", "model").succeeded().out();
        assertThat(Tables.column(offline, "label")).isEqualTo(Tables.column(live, "label"));
    }

    @Test
    void withTooFewElectrodesTheHandHolds() throws Exception {
        List<String[]> frames = round(3);
        frames.subList(600, 2400).forEach(frame -> Arrays.fill(frame, 0, 5, "0"));
        write("dead.csv", frames);
        JsonObject status = sinew.session(
                        "await 5\nstatus --json",
                        "--device",
                        "replay:file=dead.csv,rate=200,speed=max",
                        "--model",
                        "model")
                .succeeded()
                .jsonLines()
                .get(0);
        assertThat(status.get("state").getAsString()).isEqualTo("hold");
        assertThat(status.get("reason").getAsString()).contains("too few healthy channels: 3 of 8");
    }

    @Test
    void oneGestureRealignsATurnedBandAndIsSavedWithTheModel() throws Exception {
        List<String[]> turned = round(3, 4).stream()
                .map(frame -> IntStream.range(0, 8)
                        .mapToObj(channel -> frame[(channel + 2) % 8])
                        .toArray(String[]::new))
                .toList();
        write("cue.csv", turned.subList(2 * TRIAL_FRAMES, 3 * TRIAL_FRAMES));
        write("turned.csv", turned.subList(8 * TRIAL_FRAMES, turned.size()));

        assertThat(accuracyWhenTurned("--model", "model")).isLessThan(0.6);
        assertThat(accuracyWhenTurned("--model", "model", "--redon", "3=cue.csv"))
                .isGreaterThan(0.9);

        write("wearer2.csv", turned.subList(0, TRIAL_FRAMES));
        sinew.run("predict", "wearer{subject}.csv", "--subjects", "2", "--model", "model", "--redon", "3=cue.csv")
                .succeeded();

        sinew.session(
                        "don 3\nsave realigned\ndon fist",
                        "--device",
                        "replay:file=cue.csv,rate=200,speed=max,loop=true",
                        "--model",
                        "model")
                .refused("line 3", "unknown label 'fist'");
        assertThat(accuracyWhenTurned("--model", "realigned")).isGreaterThan(0.9);
    }

    private double accuracyWhenTurned(String... options) throws Exception {
        Stream<String> arguments = Stream.concat(Stream.of("predict", "turned.csv"), Stream.of(options));
        return accuracy(sinew.run(arguments.toArray(String[]::new)).succeeded().out(), 0);
    }
}
