package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.endtoend.faulty.HugeArray;
import sinew.testsupport.Shared;

/** Kills, signals, a full disk, too little memory and awkward labels, as a real process meets them. */
class MishapTest {
    @TempDir
    Path folder;

    @Test
    void whatAKilledExportOrImportLeavesGoesWithTheNextCommand() throws Exception {
        Sinew sinew = new Sinew(folder);
        Path stick = Files.createDirectory(folder.resolve("stick"));
        Path patients = sinew.home().resolve("patients");
        createWithRecording(sinew, 200 << 20);

        killWhileWriting(sinew.start("patient", "export", "p", "stick/p.zip"), stick);
        sinew.run("patient", "export", "p", "p.zip").succeeded();
        assertThat(stick).isEmptyDirectory();

        killWhileWriting(sinew.start("patient", "import", "p.zip", "--as", "q"), patients);
        sinew.run("patient", "delete", "p").succeeded();
        assertThat(patients).isEmptyDirectory();
    }

    @Test
    void aFullDiskIsToldWithTheFileThatTheUserNamed() throws Exception {
        Sinew sinew = new Sinew(folder);
        createWithRecording(sinew, 4 << 20);
        byte[] incompressible = new byte[4 << 20];
        new Random(1).nextBytes(incompressible);
        Files.write(sinew.home().resolve("patients/p/recordings/long.xdf"), incompressible);
        sinew.run("patient", "export", "p", "p.zip").succeeded();
        Path launcher = Files.writeString(
                folder.resolve("small-disk"),
                "ulimit -f 6000\nexec sh '" + Shared.projectRoot().resolve("target/sinew/bin/sinew") + "' \"$@\"\n");
        Sinew full = new Sinew(folder, launcher);

        assertFailsNaming(full.run("patient", "export", "p", "again.zip"), "again.zip");
        assertFailsNaming(full.run("patient", "import", "p.zip", "--as", "q"), "p.zip");
        assertFailsNaming(
                full.session(
                        "calibrate rest 40\ncalibrate close 40\nsave large.model",
                        "--device",
                        "simulated:speed=max",
                        "--features",
                        "mav"),
                "large.model");
    }

    @Test
    void controlCharactersInLabelsAndNamesReachNoTerminal() throws Exception {
        Sinew sinew = new Sinew(folder);
        StringBuilder table = new StringBuilder("a,b,label\n");
        for (int i = 0; i < 800; i++) {
            int scale = i < 400 ? 1 : 9;
            table.append(i * i % 7 * scale - 3).append(',').append(i * i % 11 - 5);
            table.append(i < 400 ? ",rest\n" : ",up\033[2J\n");
        }
        Files.writeString(folder.resolve("a\033]0;b\007\n.csv"), table);
        Result trained = sinew.run("train", "a*.csv", "--rate", "200", "--learner", "lda", "--model", "model")
                .succeeded();
        Result session = sinew.session("calibrations", "--device", "simulated:channels=2,rate=200", "--model", "model")
                .succeeded();
        Result missing = sinew.run("inspect", "no\033[2J.csv").refused("no\\u001b[2J.csv");

        assertThat(session.out().lines()).hasSize(3).last().asString().contains("up\\u001b[2J", "b\\u0007\\u000a.csv");
        for (Result result : List.of(trained, session, missing)) {
            assertThat(result.out() + result.err()).doesNotContain("\033", "\007");
        }
    }

    @Test
    void featuresThatWillNotFitAreRefusedBeforeAnythingIsRecorded() throws Exception {
        Sinew sinew = new Sinew(folder).with("SINEW_JAVA_OPTS", "-Xmx1g");
        sinew.session("status", "--device", "simulated:channels=256", "--features", "logcov", "--learner", "lda")
                .refused("32896 features", "memory");
    }

    @Test
    void anArrayThatCanNeverFitDoesNotKeepStoppingTheSession() throws Exception {
        Sinew sinew = new Sinew(folder);
        Sinew logged = new Sinew(folder).with("SINEW_JAVA_OPTS", "-Xmx1g -Xlog:gc:file=gc.log");
        String jar = TestBundle.of(HugeArray.class, "1.0.0", folder).toString();
        try (Started session = logged.start("run", "--device", "simulated", "--learner", "lda", "--bundle", jar)) {
            session.awaitText("running on");
            sinew.run("shell", "calibrate rest 1; calibrate close 1").succeeded();
            // Java tries harder the second time, if its first collection freed something.
            for (int attempt = 0; attempt < 2; attempt++) {
                assertThat(sinew.run("shell", "use learner huge-array").err()).contains("huge-array", "OutOfMemory");
            }
            assertThat(sinew.run("shell", "await 0.5; status").succeeded().out())
                    .contains("lda", "active");
        }
        // One for each attempt, or two where G1 stands in.
        assertThat(Files.readAllLines(folder.resolve("gc.log")))
                .filteredOn(line -> line.contains("Pause Full"))
                .hasSizeBetween(2, 4);
    }

    @Test
    void onASignalAMyoIsReleasedBeforeItsPortIsClosed() throws Exception {
        Path shared = Files.createDirectory(folder.resolve("tmp"));
        Sinew sinew = new Sinew(folder).with("SINEW_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + shared);
        String device = "myo:port=" + folder.resolve("dongle");
        try (Started emulator = sinew.start("emulate", device)) {
            emulator.awaitText("dongle");
            try (Started session = sinew.start("run", "--device", device)) {
                session.awaitText("running on");
                sinew.run("shell", "await 0.2").succeeded();
                assertThat(shared.resolve("jSerialComm")).doesNotExist();
                session.process().destroy();
                assertThat(session.await().succeeded().err()).doesNotContain("check the cable");
            }
            emulator.awaitText("the stream has stopped");
        }
    }

    private static void createWithRecording(Sinew sinew, int bytes) throws Exception {
        sinew.run("patient", "create", "p", "--device", "simulated").succeeded();
        Path recording = sinew.home().resolve("patients/p/recordings/long.xdf");
        try (RandomAccessFile file = new RandomAccessFile(recording.toFile(), "rw")) {
            file.setLength(bytes);
        }
    }

    private static void assertFailsNaming(Result result, String file) {
        assertThat(result.status()).as(result.err()).isEqualTo(1);
        assertThat(result.err()).contains(file, "File too large").doesNotContain(".sinew-");
    }

    private static void killWhileWriting(Started command, Path where) throws Exception {
        try (command) {
            while (command.process().isAlive() && !holdsPartialFile(where)) Thread.sleep(5);
        }
        assertThat(command.await().status()).as("the status of SIGKILL").isEqualTo(137);
        try (Stream<Path> left = Files.list(where)) {
            assertThat(left).anyMatch(path -> path.getFileName().toString().startsWith(".sinew-"));
        }
    }

    private static boolean holdsPartialFile(Path where) throws IOException {
        try (Stream<Path> files = Files.walk(where)) {
            return files.anyMatch(file -> file.toString().endsWith(".part"));
        } catch (UncheckedIOException renamedMeanwhile) {
            return false;
        }
    }
}
