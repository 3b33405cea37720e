package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

class PythonLearnerTest {
    private static final String CALIBRATE = "calibrate --labels rest,close,open --repetitions 2";

    private Sinew sinew;

    @BeforeEach
    void findPython(@TempDir Path folder) {
        // Debian's packages belong to its own Python, which another on the path may hide.
        Optional<String> python = Stream.of(System.getenv().getOrDefault("SINEW_PYTHON", "python3"), "/usr/bin/python3")
                .filter(PythonLearnerTest::hasScikitLearn)
                .findFirst();
        Shared.require(python.isPresent(), "a Python with scikit-learn, which SINEW_PYTHON may name,");
        sinew = new Sinew(folder).with("SINEW_PYTHON", python.orElseThrow());
    }

    private static boolean hasScikitLearn(String python) {
        String probe = "import importlib.util, sys; sys.exit(not importlib.util.find_spec('sklearn'))";
        try {
            return new ProcessBuilder(python, "-c", probe)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    @Test
    void aScikitLearnClassifierDrivesTheHandWhichHoldsWhenItsProcessDies() throws Exception {
        Files.writeString(sinew.file("logistic.py"), """
                from sklearn.linear_model import LogisticRegression
                print("loading")
                model = LogisticRegression(max_iter=1000)
                """);
        // Nobody cues the replayed arm, which goes through its gestures by itself.
        Files.writeString(sinew.file("arm.csv"), arm());
        try (Started session = sinew.start(
                "run",
                "--device",
                "replay:file=arm.csv,rate=200,speed=max,loop=true",
                "--output",
                "csv:file=all.csv",
                "--features",
                "rms",
                "--learner",
                "lda")) {
            session.awaitText("attach with");
            JsonObject driving =
                    status("calibrate rest 2; calibrate close 2; use learner 'python:file=logistic.py'; await 2.5");
            assertThat(driving.get("state").getAsString()).isEqualTo("active");

            for (ProcessHandle python : session.process().children().toList()) {
                python.destroyForcibly();
                python.onExit().get(1, TimeUnit.MINUTES);
            }
            JsonObject holding = status("await 1");
            assertThat(holding.get("state").getAsString()).isEqualTo("hold");
            assertThat(holding.get("reason").getAsString()).contains("the Python process of logistic.py has ended");
            assertThat(status("use learner 'python:file=logistic.py'; await 0.5")
                            .get("state")
                            .getAsString())
                    .isEqualTo("active");
            sinew.run("shell", "quit").succeeded();
            session.await().succeeded();

            long died = driving.get("samples").getAsLong();
            List<String[]> rows = Files.readAllLines(sinew.file("all.csv")).stream()
                    .skip(1)
                    .map(row -> row.split(","))
                    .filter(row -> Long.parseLong(row[0]) >= died)
                    .toList();
            String hand = rows.get(0)[5];
            assertThat(rows.get(0)).contains("active", "close", "python");
            assertThat(Double.parseDouble(hand)).isStrictlyBetween(0.0, 1.0);
            assertThat(rows.subList(1, 21))
                    .extracting(row -> row[1] + " " + row[5])
                    .containsOnly("hold " + hand);
            assertThat(Double.parseDouble(rows.get(rows.size() - 1)[5])).isGreaterThan(Double.parseDouble(hand));
        }
    }

    /** Two seconds of rest and two of a contraction, on four channels at 200 Hz. */
    private static String arm() {
        Random noise = new Random(1);
        StringBuilder table = new StringBuilder();
        for (int i = 0; i < 800 * 4; i++) {
            table.append(noise.nextGaussian() * (i < 400 * 4 ? 5 : 50)).append(i % 4 == 3 ? "\n" : ",");
        }
        return table.toString();
    }

    private JsonObject status(String after) throws IOException, InterruptedException {
        return sinew.run("shell", after + "; status --json")
                .succeeded()
                .jsonLines()
                .get(0);
    }

    @Test
    void theGeneratedLearnerWorksAndNoProcessOutlivesAKilledSinewEvenInMidFit() throws Exception {
        assertThat(sinew.run("new-plugin", "learner", "my-own", "mine", "--python")
                        .succeeded()
                        .out())
                .contains("--learner python:file=my_own.py");
        assertThat(sinew.run("check", "--with", "python:file=mine/my_own.py")
                        .succeeded()
                        .out())
                .contains("learner python")
                .doesNotContain("feature python");
        try (Started session = sinew.start("run", "--device", "simulated:speed=max")) {
            session.awaitText("attach with");
            String use = "use learner 'python:file=mine/my_own.py'";
            assertThat(status(CALIBRATE + "; " + use + "; await 1").get("state").getAsString())
                    .isEqualTo("active");

            Files.writeString(sinew.file("slow.py"), "import time\nfit = predict = lambda *_: time.sleep(20)\n");
            Result slow = sinew.run("shell", "use learner 'python:file=slow.py,limit=1'");
            assertThat(slow.status()).isEqualTo(1);
            assertThat(slow.err()).contains("fitting learner python", " 1 s");

            Path file = sinew.file("mine/my_own.py");
            Files.writeString(file, Files.readString(file) + """
                    import time
                    DiagonalDiscriminant.fit = lambda *_: (print("stuck now"), time.sleep(600))
                    """);
            try (Started shell = sinew.start("shell", use)) {
                session.awaitText("stuck now");
                List<ProcessHandle> pythons = session.process().children().toList();
                assertThat(pythons).hasSize(2);
                session.process().destroyForcibly();
                assertThat(shell.await().status()).isNotZero();
                for (ProcessHandle python : pythons) awaitEnd(python);
            }
        }
    }

    /** In a container, nobody may reap an orphan: it then stays listed, but runs no program. */
    private static void awaitEnd(ProcessHandle process) throws InterruptedException {
        for (int i = 0; i < 1000 && process.info().command().isPresent(); i++) Thread.sleep(20);
        assertThat(process.info().command()).isEmpty();
    }
}
