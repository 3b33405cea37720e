package sinew.endtoend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.testsupport.Shared;

/** Sessions are recorded and replayed by the product. The csv output and libxdf are the witnesses. */
class RecordingTest {
    private static final Path RESOURCES =
            Shared.projectRoot().resolve("integration-test/command-line/src/test/resources");
    private static final Path STORED = RESOURCES.resolve("simulated-arm.xdf");

    @TempDir
    private Path folder;

    private Sinew sinew;

    @BeforeEach
    void install() {
        sinew = new Sinew(folder);
    }

    @Test
    void aSessionReplaysToTheSameDecisionsThroughEveryKindOfEvent() throws Exception {
        writeNoise("faulty.csv", 8, 5000, (frame, channel) -> frame == 700 || (channel == 2 && frame > 1500));
        // Other bytes than the installed jar's, which a replay can find only in the home.
        Files.copy(Shared.projectRoot().resolve("target/sinew/plugins/sinew-learner-lda.jar"), sinew.file("lda.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(sinew.file("lda.jar"))) {
            Files.writeString(jar.getPath("note.txt"), "changed");
        }
        Result session = sinew.session("""
                        await 1
                        record a.xdf
                        use window 1000
                        await 0.2
                        undo
                        calibrate rest 1.5
                        calibrate close 1.5
                        calibrate open 1.5
                        cue close; await 0.6
                        hold; cue open; await 0.3; resume; await 0.3
                        use learner forest step 30; cue close; await 0.5
                        limit hand 0.1 0.6; await 0.3
                        use learner lda; await 0.2
                        deploy lda.jar; await 0.2
                        stop sinew.learner.lda; await 0.3
                        use learner adaptive; cue open; await 12
                        calibrate flex 1.5; cue close; await 6
                        don; await 3
                        don close; cue open; await 1
                        adapt off; await 0.3; adapt on
                        use device 'replay:file=faulty.csv,rate=1000,speed=max'; await end
                        status --json
                        use device 'simulated:channels=4,rate=500,speed=max'
                        calibrate rest 1; calibrate close 1; cue close; await 0.5
                        quit
                        """, "--device", "simulated:speed=max", "--output", "csv:file=live.csv")
                .succeeded();
        JsonObject status = session.jsonLines().get(0);
        assertThat(status.get("badChannels").toString()).isEqualTo("[3]");
        assertThat(status.getAsJsonObject("recording").get("lostSamples").getAsLong())
                .isZero();

        List<String> live = new ArrayList<>(Files.readAllLines(sinew.file("live.csv")));
        live.removeIf(row -> row.matches("(\\d{1,3}|1000),.*"));
        assertThat(String.join("\n", live)).contains(",hold,,0,lda,", ",active,close,", ",adaptive,", ",uncalibrated,");
        assertThat(sinew.run("replay", "a.xdf").succeeded().out().lines()).containsExactlyElementsOf(live);
        Result verified = sinew.run("replay", "a.xdf", "--verify").succeeded();
        assertThat(verified.out()).contains("all " + (live.size() - 1) + " decisions agree");
        assertThat(verified.err()).doesNotContain("stand in", "not finished", "left out");
        assertThat(Files.getPosixFilePermissions(sinew.file("a.xdf")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void libxdfAndSinewItselfReadTheSamplesAndEvents() throws Exception {
        Shared.require(Files.exists(Path.of("/usr/include/xdf.h")), "libxdf-dev");
        List<String> source = writeNoise("source.csv", 3, 7000, (frame, channel) -> false);
        sinew.session("""
                        await 1; record a.xdf
                        await 0.5; mark 'a <cup> & "Öl"'
                        hold; await 1; calibrate close 0.5; await end
                        record stop
                        record a.xdf
                        """, "--device", "replay:file=source.csv,rate=1000,speed=max", "--channels", "1-2")
                .refused("a.xdf exists");
        List<String> recorded = source.subList(1000, 7000);

        execute("g++", RESOURCES.resolve("read_xdf.cpp").toString(), "-lxdf", "-o", "read_xdf");
        List<String> found = execute("./read_xdf", "a.xdf");
        assertThat(found)
                .contains(
                        "stream EMG EMG 3 1000 6000",
                        "stream decisions SinewDecisions 14 0 120",
                        "text marks 1.500 a <cup> & \"Öl\"",
                        "text label 2.500 close",
                        "text repetition 2.500 1",
                        "text label 3.000 ",
                        "text events 1.550 {\"event\":\"hold\",\"sample\":1550,\"cause\":\"user\"}");
        assertThat(found)
                .filteredOn(line -> line.startsWith("frame "))
                .map(line -> line.substring("frame ".length()).replace(' ', ','))
                .isEqualTo(recorded);

        assertThat(execute("./read_xdf", RESOURCES.resolve("piece-v3.xdf").toString()))
                .contains(
                        "stream EMG EMG 8 200 614",
                        "frame 2 0 -2 1 -1 0 1 -1",
                        "stream imu part 2 SinewAuxiliary 10 50 152");

        sinew.run("convert", "a.xdf", "back.csv").succeeded();
        assertThat(Files.readAllLines(sinew.file("back.csv")).subList(1, 6001))
                .map(row -> String.join(",", List.of(row.split(",", -1)).subList(1, 4)))
                .isEqualTo(recorded);
    }

    @Test
    void theStoredRecordingStillVerifiesAndShowsWhatAnotherPipelineWouldHaveDone() throws Exception {
        assertThat(sinew.run("replay", STORED.toString(), "--verify")
                        .succeeded()
                        .out())
                .contains("all 40 decisions agree");

        List<String> rows = sinew.run("replay", STORED.toString(), "--learner", "knn", "--step", "100")
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .toList();
        assertThat(rows).hasSize(20).allMatch(row -> row.matches("\\d+,\\w+,\\w*,[\\d.]+,knn,.*"));
        assertThat(rows).anyMatch(row -> row.contains(",active,close,")).anyMatch(row -> row.contains(",hold,"));
    }

    /** The first is a flight recorder's piece, from an emulated Myo with its motion sensors. */
    @Test
    void theSamplesOfFormatVersionThreeOpen() throws Exception {
        String piece = Files.readString(RESOURCES.resolve("piece-v3.xdf"), ISO_8859_1);
        assertThat(verify(piece).succeeded().out()).containsPattern("all \\d\\d+ decisions agree");

        sinew.run("convert", RESOURCES.resolve("continued-v3.xdf").toString(), "back.csv")
                .succeeded();
        assertThat(Files.readAllLines(sinew.file("back.csv")).subList(1, 401))
                .map(row -> Double.parseDouble(row.split(",", -1)[1]))
                .isEqualTo(IntStream.range(0, 400)
                        .mapToObj(i -> i == 300 ? 1e6 : (i * 37 % 201 - 100) / 4.0)
                        .toList());
    }

    /** In each, the hand stood at 0 when its limits became 0.3 to 0.6, and the wearer rested. */
    @ParameterizedTest
    @CsvSource({"limited-v1.xdf,0.3", "limited-v2.xdf,0"})
    void eachFormatVersionReplaysItsJointsAsTheyMoved(String name, String hand) throws Exception {
        String file = RESOURCES.resolve(name).toString();
        assertThat(sinew.run("replay", file, "--verify").succeeded().out()).contains("all 10 decisions agree");
        List<String> rows = sinew.run("replay", file).succeeded().out().lines().toList();
        assertThat(rows.get(rows.size() - 1)).contains(",active,rest,", ",lda," + hand + ",0.5,0.5,");
    }

    @Test
    void aCutFileVerifiesAsFarAsItGoesAndAChangedOrNewerOneDoesNot() throws Exception {
        String whole = Files.readString(STORED, ISO_8859_1);
        Result cut = verify(whole.substring(0, whole.length() - 6000)).succeeded();
        assertThat(cut.out()).containsPattern("all [123]\\d decisions agree");
        assertThat(cut.err()).contains("not finished");

        Result changed = verify(whole.replace("\"joints\":{\"hand\":0.0", "\"joints\":{\"hand\":0.4"));
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.err()).contains("differs: hand was recorded as", "0 before it agreed");

        verify(whole.replace("<sinew_recording>1", "<sinew_recording>9")).refused("other.xdf", "version 9", "newer");
    }

    @Test
    void aFullDiskIsReportedAndControlGoesOn() throws Exception {
        // No file may grow past 8 MB, which this signal fills in 8 s.
        String launcher = Shared.projectRoot().resolve("target/sinew/bin/sinew").toString();
        Path limited =
                Files.writeString(sinew.file("limited"), "ulimit -f 16384 && exec sh '" + launcher + "' \"$@\"\n");
        Result session = new Sinew(folder, limited)
                .session(
                        "record a.xdf\nawait 10\nmark late\nstatus --json\n",
                        "--device",
                        "simulated:channels=64,rate=2000,speed=max")
                .succeeded();

        assertThat(session.err())
                .contains(
                        "a.xdf has ended, and control goes on",
                        "cannot be written",
                        "the mark is not in the recording");
        JsonObject status = session.jsonLines().get(0);
        JsonObject recording = status.getAsJsonObject("recording");
        assertThat(status.get("decisions").getAsInt()).isEqualTo(197);
        long kept = Math.round(recording.get("seconds").getAsDouble() * 2000);
        assertThat(kept).isBetween(14_000L, 17_000L);
        assertThat(recording.get("lostSamples").getAsLong()).isEqualTo(20_000 - kept);
        assertThat(sinew.run("replay", "a.xdf", "--verify").succeeded().out()).contains("decisions agree");
    }

    @Test
    void aPatientsSessionRecordsItselfAndAKillLeavesWhatWasReported() throws Exception {
        sinew.run("patient", "create", "p1", "--record", "on").succeeded();
        String file;
        try (Started session = sinew.start("run", "--patient", "p1", "--device", "simulated:speed=max")) {
            session.awaitText("attach with");
            Result typed = sinew.run("shell", "calibrate rest 1; calibrate close 1; await 3; status")
                    .succeeded();
            Matcher status = Pattern.compile("recording +(.+xdf), ([\\d.]+) s, nothing lost")
                    .matcher(typed.out());
            assertThat(status.find()).as(typed.out()).isTrue();
            assertThat(Double.parseDouble(status.group(2))).isBetween(4.5, 5.0);
            file = status.group(1);
        }
        assertThat(Path.of(file)).startsWith(sinew.home());
        // Five seconds have 97 steps.
        Result replayed = sinew.run("replay", file, "--verify").succeeded();
        assertThat(replayed.out()).containsPattern("all (8[7-9]|9[0-7]) decisions agree");
        assertThat(replayed.err()).contains("not finished");
    }

    private Result verify(String bytes) throws IOException, InterruptedException {
        Files.writeString(sinew.file("other.xdf"), bytes, ISO_8859_1);
        return sinew.run("replay", "other.xdf", "--verify");
    }

    private interface Fault {
        boolean at(int frame, int channel);
    }

    /** Whole numbers, which are exact in any reader. Channel 3 fails by going flat, the others by not being numbers. */
    private List<String> writeNoise(String name, int channels, int frames, Fault fault) throws IOException {
        Random random = new Random(1);
        List<String> rows = IntStream.range(0, frames)
                .mapToObj(frame -> IntStream.range(0, channels)
                        .mapToObj(channel -> !fault.at(frame, channel)
                                ? String.valueOf(Math.round(30 * random.nextGaussian()))
                                : channel == 2 ? "0" : "NaN")
                        .collect(Collectors.joining(",")))
                .toList();
        Files.write(sinew.file(name), rows);
        return rows;
    }

    private List<String> execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as("%s: %s", Arrays.toString(command), output)
                .isZero();
        return output.lines().toList();
    }
}
