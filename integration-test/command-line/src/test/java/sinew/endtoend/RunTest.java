package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** Sessions that end by themselves. */
class RunTest {
    @TempDir
    Path folder;

    @Test
    void theDemoSwapsItsLearnerAndLosesNothing() throws Exception {
        String story =
                new Sinew(folder).run("demo", "--seconds", "1").succeeded().out();
        assertThat(story).containsSubsequence("simulated arm", "phases", "Swapping", "rf-rlsc", " 0 lost");
    }

    @Test
    void aScriptLoopsSilentlyAndEndsAtItsFailingLineWithItsOutputFlushed() throws Exception {
        Sinew sinew = new Sinew(folder);
        Result result = sinew.session(
                "# a comment\neach [1 2] { each [0.25 0.25] { await $it } }\nuse learner ldb\nawait 1\nstatus\n",
                "--device",
                "simulated:speed=max",
                "--output",
                "csv:file=out.csv",
                "--held");
        assertThat(result.refused("line 3", "ldb").out()).isEmpty();
        assertThat(Files.readAllLines(sinew.file("out.csv")).stream().skip(1))
                .hasSize(17)
                .allMatch(row -> row.contains(",hold,"));
    }

    @Test
    void aFelixCommandFailsInTheMiddleOfALineAndIsInForceForTheRestOfIt() throws Exception {
        Result result = new Sinew(folder).session("""
                        calibrate rest 1; calibrate close 1
                        stop sinew.learner.lda; start sinew.learner.lda; cue close; await 0.5; status --json
                        hold; install absent.jar; status --json
                        """, "--device", "simulated:speed=max", "--learner", "lda");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("line 3", "absent.jar");
        assertThat(result.jsonLines())
                .map(status -> status.get("state").getAsString())
                .containsExactly("active");
    }

    @Test
    void continuousTargetsAreRefusedWithTheLearnerThatTakesThem() throws Exception {
        Random random = new Random(1);
        Files.writeString(
                folder.resolve("glove.csv"),
                IntStream.range(0, 2000)
                        .mapToObj(i -> i * random.nextGaussian() + "," + random.nextGaussian() + "," + i / 2000.0)
                        .collect(Collectors.joining("\n", "a,b,close\n", "\n")));
        String calibrate = "calibrate --from glove.csv --targets close\n";
        Result result = new Sinew(folder)
                .session(
                        "use learner ridge\n" + calibrate + "undo; undo\n" + calibrate,
                        "--device",
                        "simulated:channels=2,speed=max");
        assertThat(result.refused("line 4", "is a classifier", "use learner ridge")
                        .out())
                .contains("calibrated: 1 repetition of close");
    }

    @Test
    void anEmulatorFeedsASessionOnceItsPortIsFree() throws Exception {
        Sinew sinew = new Sinew(folder);
        String device;
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            device = "sessantaquattro:listen=127.0.0.1,channels=8,rate=1000,port=" + taken.getLocalPort();
            sinew.run("run", "--device", device).refused(Integer.toString(taken.getLocalPort()));
        }
        try (Started emulator = sinew.start("emulate", device, "--fault", "torn,loss@0.3:0.1")) {
            JsonObject status = sinew.session("await 1\nstatus --json", "--device", device)
                    .json()
                    .getAsJsonObject();
            assertThat(status.get("samples").getAsInt()).isGreaterThanOrEqualTo(1000);
            assertThat(status.get("lostSamples").getAsInt()).isBetween(99, 101);
            emulator.process().destroy();
            emulator.await().succeeded();
        }
    }

    @Test
    void aLiveReplayDecidesAsPredictDoes() throws Exception {
        Sinew sinew = new Sinew(folder);
        String trials = Shared.path("data/flexemg/session2") + "/trial";
        sinew.run(
                        "train",
                        trials + "{repetition}.h5",
                        "--rate",
                        "1000",
                        "--label-column",
                        "last",
                        "--repetitions",
                        "1",
                        "--trim",
                        "1",
                        "--mains",
                        "60",
                        "--method",
                        "delta",
                        "--model",
                        "my.model")
                .succeeded();
        Result predicted = sinew.run("predict", trials + "3.h5", "--label-column", "last", "--model", "my.model")
                .succeeded();
        sinew.session(
                        "await end",
                        "--device",
                        "replay:label=last,rate=1000,speed=max,file=" + trials + "3.h5",
                        "--model",
                        "my.model",
                        "--output",
                        "csv:file=live.csv")
                .succeeded();

        String live = Files.readString(sinew.file("live.csv"));
        assertThat(column(live, 0)).hasSizeGreaterThan(400).isEqualTo(column(predicted.out(), 1));
        assertThat(column(live, 2)).isEqualTo(column(predicted.out(), 2));
        assertThat(column(live, 3)).containsExactly(column(predicted.out(), 3), within(1e-6));
    }

    @Test
    void theDefaultModelPredictsAsItDecidesLiveOnlyIfItSelfCalibrates() throws Exception {
        Sinew sinew = new Sinew(folder);
        String trials = Shared.path("data/flexemg/session2") + "/trial";
        String[] data = {"--label-column", "last", "--channels", "1-8", "--rate", "1000", "--model", "my.model"};
        sinew.run(join(data, "train", trials + "1.h5", "--mains", "60")).succeeded();
        String replay = "replay:label=last,rate=1000,speed=max,file=" + trials + "3.h5";
        sinew.session(
                        "await end",
                        "--device",
                        replay,
                        "--channels",
                        "1-8",
                        "--model",
                        "my.model",
                        "--output",
                        "csv:file=live.csv")
                .succeeded();
        String live = Files.readString(sinew.file("live.csv"));
        String adapting = sinew.run(join(data, "predict", trials + "3.h5", "--self-calibrate", "--control"))
                .succeeded()
                .out();
        assertThat(column(live, 2)).isEqualTo(column(adapting, 2));
        assertThat(column(live, 3)).containsExactly(column(adapting, 3), within(1e-6));
        String frozen = sinew.run(join(data, "predict", trials + "3.h5", "--control"))
                .succeeded()
                .out();
        assertThat(column(frozen, 3)).isNotEqualTo(column(adapting, 3));
    }

    @Test
    void humAtMultiplesOfTheMainsIsWarnedOfWithTheFilterThatRemovesIt() throws Exception {
        Sinew sinew = new Sinew(folder);
        var random = new Random(1);
        Files.write(
                sinew.file("hum.csv"),
                IntStream.range(0, 3000)
                        .mapToDouble(i -> 2 * Math.PI * 60 * i / 1000)
                        .map(turn -> 50 * (Math.sin(turn) + Math.sin(2 * turn) + Math.sin(3 * turn)))
                        .mapToObj(hum -> (hum + random.nextGaussian()) + "," + (hum + random.nextGaussian()))
                        .toList());
        String[] data = {"hum.csv", "--rate", "1000", "--mains", "60", "--features", "rms"};
        Result usual = sinew.run(join(data, "features")).succeeded();
        assertThat(usual.err()).contains("hums at 120, 180 Hz");
        String filter = usual.err().replaceFirst("(?s).*use --filter (\\S+).*", "$1");
        Result advised = sinew.run(join(data, "features", "--filter", filter)).succeeded();
        assertThat(advised.err()).doesNotContain("hums");
        assertThat(column(usual.out(), 1)[40]).isGreaterThan(40);
        assertThat(column(advised.out(), 1)[40]).isLessThan(1.5);
    }

    private static String[] join(String[] last, String... first) {
        return Stream.of(first, last).flatMap(Stream::of).toArray(String[]::new);
    }

    private static double[] column(String csv, int index) {
        return csv.lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[index]))
                .toArray();
    }
}
