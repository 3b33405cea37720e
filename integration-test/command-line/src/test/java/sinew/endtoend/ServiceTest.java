package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** A session that runs as a service, and the shells that attach to it. */
class ServiceTest {
    private static final String READY = "attach with";
    private static final String[] RUN = {
        "run", "--device", "simulated:speed=max", "--learner", "lda", "--output", "csv:file=out.csv"
    };

    @TempDir
    Path folder;

    @Test
    void aShellInAnotherFolderDrivesTheSessionAndFelix() throws Exception {
        Sinew sinew = new Sinew(folder);
        Sinew caller = new Sinew(Files.createDirectory(folder.resolve("else where")))
                .with("SINEW_HOME", sinew.home().toString());
        assertFails(caller.run("shell", "status"), "no session");
        try (Started session = sinew.start(RUN)) {
            session.awaitText(READY);
            sinew.run("run", "--device", "simulated").refused("already running");
            caller.run("shell", "calibrate --labels rest,close --seconds 1 --rest 0; save my.model")
                    .succeeded();
            assertThat(caller.file("my.model")).isNotEmptyFile();
            caller.run("shell", "use", "learner", "ldb").refused("ldb", "lda");
            assertThat(caller.run("shell", "--bundle", "late.jar", "status")
                            .succeeded()
                            .err())
                    .contains("deploy JAR");
            caller.run("shell", "statsu").refused("statsu", "help");

            String lda = caller.run("shell", "lb -s")
                    .succeeded()
                    .out()
                    .lines()
                    .filter(line -> line.contains("sinew.learner.lda"))
                    .findFirst()
                    .orElseThrow()
                    .split("\\|", -1)[0]
                    .strip();
            caller.run("shell", "stop", lda).succeeded();
            assertThat(status(caller).get("reason").getAsString()).contains("sinew.learner.lda");
            Files.copy(
                    Shared.projectRoot().resolve("target/sinew/plugins/sinew-learner-lda.jar"), caller.file("lda.jar"));
            caller.run("shell", "update " + lda + " lda.jar; uninstall " + lda).succeeded();
            String again =
                    caller.run("shell", "install", "lda.jar").succeeded().out().replaceAll("\\D", "");
            caller.run("shell", "start", again).succeeded();
            assertFails(caller.run("shell", "install", "absent.jar"), "absent.jar");
            assertFails(caller.run("shell", "update", again, "absent.jar"), "absent.jar");
            assertFails(caller.run("shell", "hold; felix:start 9999; quit"), "9999");
            assertFails(caller.run("shell", "resume; install lda.jar absent.jar; quit"), "absent.jar");
            caller.run("shell", "stop", "9999").refused("9999");
            caller.run("shell", "update", again).succeeded();

            JsonObject last = status(caller);
            assertThat(last.get("state").getAsString()).isEqualTo("active");
            caller.run("shell", "quit").succeeded();
            assertThat(Files.readAllLines(sinew.file("out.csv")))
                    .hasSize(1 + last.get("decisions").getAsInt());
            assertThat(session.await().succeeded().out()).isEmpty();
        }
    }

    @Test
    void aSessionInADeepHomeRestartsAfterAKillAndFlushesOnATermination() throws Exception {
        Sinew sinew = new Sinew(folder)
                .with(
                        "SINEW_HOME",
                        folder.resolve("a rather long name/".repeat(10)).toString());
        try (Started killed = sinew.start("run", "--device", "simulated")) {
            killed.awaitText(READY);
        }
        assertFails(sinew.run("shell", "status"), "no session");
        try (Started session = sinew.start(RUN)) {
            session.awaitText(READY);
            int decisions = status(sinew).get("decisions").getAsInt();
            session.process().destroy();
            session.await().succeeded();
            assertThat(Files.readAllLines(sinew.file("out.csv"))).hasSize(1 + decisions);
        }
    }

    /** The status after another half second of signal. */
    private static JsonObject status(Sinew sinew) throws Exception {
        return sinew.run("shell", "await 0.5; status --json").json().getAsJsonObject();
    }

    private static void assertFails(Result result, String cause) {
        assertThat(result.status()).as(result.out() + result.err()).isEqualTo(1);
        assertThat(result.err()).contains(cause).doesNotContain("\tat ");
    }
}
