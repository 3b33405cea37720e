package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** The ways in which a start is shortened change nothing that a user or a plug-in sees. */
class LauncherTest {
    private static final Path PRODUCT = Shared.projectRoot().resolve("target/sinew");

    @TempDir
    private Path folder;

    @Test
    void theStoredHelpIsWhatTheBundlesSay() throws Exception {
        Sinew sinew = new Sinew(folder);
        assertThat(sinew.run("--help").succeeded().out())
                .contains("evaluate")
                .isEqualTo(sinew.run("--debug", "--help").out());
    }

    @Test
    void aPlugInThatWasNotNeededIsStillOfferedForAMistypedName() throws Exception {
        Files.writeString(folder.resolve("signal.csv"), "a,b\n" + "1,2\n3,5\n".repeat(200));
        new Sinew(folder)
                .run("features", "signal.csv", "--rate", "1000", "--features", "rms+mdw")
                .refused("no feature 'mdw'", "mdwt", "logcov");
    }

    @Test
    void aJavaWithoutShenandoahRunsASessionWhosePlugInsCannotSeeTheClassPath() throws Exception {
        Path java = Files.createDirectories(folder.resolve("java/bin")).resolve("java");
        Files.writeString(java, """
                #!/bin/sh
                case "$*" in *live-collector*) exit 1 ;; esac
                exec '%s/bin/java' "$@"
                """.formatted(System.getProperty("java.home")));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        String script = """
                each ($.context bundles) { if { ($it symbolicName) equals 'sinew.learner.lda' } { lda = $it } }
                echo ($lda loadClass 'sinew.api.Setup')
                $lda loadClass 'picocli.CommandLine'
                """;

        Result result = new Sinew(folder)
                .with("JAVA_HOME", folder.resolve("java").toString())
                .session(script, "--device", "simulated");

        assertThat(result.out()).contains("sinew.api.Setup");
        assertThat(result.err()).contains("picocli.CommandLine not found");
    }

    @Test
    void bothLaunchersReadEveryFileOfJavaOptions() throws Exception {
        List<String> files;
        try (Stream<Path> all = Files.list(PRODUCT.resolve("lib"))) {
            files = all.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("(java|live)-.*\\.txt"))
                    .toList();
        }
        assertThat(files).hasSizeGreaterThan(1);
        assertThat(Files.readString(PRODUCT.resolve("bin/sinew"))).contains(files);
        assertThat(Files.readString(PRODUCT.resolve("bin/sinew.cmd"))).contains(files);
    }
}
