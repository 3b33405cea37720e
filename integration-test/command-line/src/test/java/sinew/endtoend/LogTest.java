package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.endtoend.faulty.LateFault;

class LogTest {
    @TempDir
    private Path folder;

    @Test
    void theLogTellsWhatHappenedInASession() throws Exception {
        Sinew sinew = new Sinew(folder);
        sinew.session("""
                        calibrate --labels rest,close --seconds 1 --rest 0.5
                        await 0.5; hold; await 0.5; resume; await 0.5
                        stop sinew.learner.lda; await 0.5; start sinew.learner.lda; await 0.5
                        use learner knn
                        """, "--device", "simulated:speed=max", "--learner", "lda")
                .succeeded();

        Path log = sinew.home().resolve("log");
        assertThat(Files.getPosixFilePermissions(log)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(log.resolve("sinew-0.log"))
                .content()
                .containsSubsequence("starts, on Java", "change 1: start", "change 2: calibrate", "knn", "Sinew ends")
                .containsPattern(
                        "(?s)hold from sample \\d+ \\(user\\).*active from sample.*hold from sample \\d+ \\(absent\\)")
                .containsPattern("(?s)bundle sinew.learner.lda \\S+ stopped.*bundle sinew.learner.lda \\S+ started");
    }

    @Test
    void aFaultOnTheLoopLeavesItsStackTraceInTheLogAndNotOnTheTerminal() throws Exception {
        Sinew sinew = new Sinew(folder);
        Path faulty = TestBundle.of(LateFault.class, "1.0.0", folder);
        Result session = sinew.session(
                        "calibrate rest 1; calibrate close 1; await 10\n",
                        "--device",
                        "simulated:speed=max",
                        "--bundle",
                        faulty.toString(),
                        "--features",
                        "late-fault")
                .succeeded();

        assertThat(session.err()).contains("late-fault failed").doesNotContain("\tat ");
        assertThat(sinew.home().resolve("log/sinew-0.log"))
                .content()
                .containsPattern("ERROR fault: .*late-fault failed: IllegalStateException: broken.u000aforged")
                .containsPattern("\t\tat sinew.endtoend.faulty.LateFault.*extract")
                .containsPattern("WARN session: .*late-fault failed")
                .doesNotContain("\nforged");
    }

    @Test
    void aHomeThatCannotHaveALogStillHasASession() throws Exception {
        Sinew sinew = new Sinew(folder);
        Files.createFile(Files.createDirectory(sinew.home()).resolve("log"));
        assertThat(sinew.session("await 0.5\n", "--device", "simulated:speed=max")
                        .succeeded()
                        .err())
                .contains("there will be no log");
    }
}
