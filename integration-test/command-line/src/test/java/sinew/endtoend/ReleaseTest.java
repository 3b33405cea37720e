package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** The archive, unpacked outside the checkout, read-only, in a path with spaces. */
class ReleaseTest {
    @TempDir
    static Path temporary;

    @TempDir
    Path folder;

    private static Path installation;
    private static List<String> unpacked;

    @BeforeAll
    static void unpack() throws Exception {
        installation = temporary.resolve("My Programs");
        Installations.unpackArchive(installation);
        program("chmod", "-R", "a-w", installation.toString());
        unpacked = listing();
    }

    /** Root can write to it all the same, so this looks too. */
    @AfterAll
    static void nothingWasWrittenThere() throws Exception {
        List<String> now = listing();
        program("chmod", "-R", "u+w", installation.toString());
        assertThat(now).isEqualTo(unpacked);
    }

    private static void program(String... command) throws Exception {
        new Sinew(temporary).startProgram(command).await().succeeded();
    }

    private static List<String> listing() throws Exception {
        try (Stream<Path> files = Files.walk(installation)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    private Sinew installed() {
        return new Sinew(folder, installation.resolve("bin/sinew"));
    }

    @Test
    void itHasLaunchersCompletionAndLicences() {
        assertThat(installation.resolve("bin/sinew")).isExecutable();
        assertThat(installation.resolve("bin/sinew.cmd")).content().contains("has not been tried");
        assertThat(installation.resolve("completion/sinew.bash")).content().contains("evaluate", "--learner");
        assertThat(installation.resolve("licenses/README.md")).content().contains("Apache Felix");
        assertThat(installation.resolve("LICENSE")).isNotEmptyFile();
    }

    @Test
    void aNetworkRunsOnceItsRuntimeHasBeenAdded() throws Exception {
        Sinew sinew = installed();
        Files.copy(NetworkTest.NETWORKS.resolve("signal.csv"), sinew.file("signal.csv"));
        String[] options = {
            "--device", NetworkTest.DEVICE, "--learner", "onnx:file=" + NetworkTest.NETWORKS.resolve("loudest.onnx")
        };
        sinew.session("status", options).refused("loudest.onnx needs ONNX Runtime", "sinew runtimes get onnx");

        try (Stream<Path> jars = Files.list(Shared.projectRoot().resolve("target/sinew/runtimes"))) {
            sinew.run(
                            "runtimes",
                            "get",
                            "onnx",
                            "--from",
                            jars.findFirst().orElseThrow().toString())
                    .succeeded();
        }

        assertThat(sinew.session("status", options).succeeded().out()).containsPattern("state +active");
    }

    @Test
    void theDemoRunsQuietlyOnThisJavaAndOnJava25() throws Exception {
        assertDemoRuns(installed());
        String newest = System.getenv("SINEW_JAVA_25");
        Shared.require(newest != null, "SINEW_JAVA_25, the home of a Java 25");
        assertDemoRuns(installed().with("JAVA_HOME", newest));
    }

    private static void assertDemoRuns(Sinew sinew) throws Exception {
        Result demo = sinew.run("demo", "--seconds", "6").succeeded();
        assertThat(demo.out()).containsPattern("open +open +rf-rlsc").contains(", 0 lost");
        assertThat(demo.err()).isEmpty();
    }

    @Test
    void aMissingOrOldJavaGetsOneLine() throws Exception {
        Path java = folder.resolve("old");
        Sinew sinew = installed().with("JAVA_HOME", java.toString());
        assertThat(sinew.run("demo").err()).hasLineCount(1).contains("no Java was found");

        Path program = Files.createDirectories(java.resolve("bin")).resolve("java");
        Files.writeString(program, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        Result old = sinew.run("demo");
        assertThat(old.status()).isEqualTo(1);
        assertThat(old.err()).hasLineCount(1).contains("Java 17 or later", "version 8");
    }
}
