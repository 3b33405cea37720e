package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** Nothing typed at the shell takes a part of Sinew from under a session without a word. */
class PlatformTest {
    private static final Path PRODUCT = Shared.projectRoot().resolve("target/sinew");
    private static final String START = """
            calibrate --labels rest,close --seconds 1 --rest 0.5; record a.xdf; await 0.5
            named = { n = $1; each ($.context bundles) { if { ($it symbolicName) equals $n } { b = $it } }; $b }
            """;
    /** NAME stands for a bundle's symbolic name, and {@code $b} is the bundle. */
    private static final List<String> ROUTES = List.of(
            "stop NAME",
            "felix:stop -t ($b bundleId)",
            "stop sinew.learner.lda $b",
            "update NAME",
            "uninstall NAME",
            "refresh NAME",
            "bundlelevel -s 5 NAME",
            "each [$b] { uninstall $it }",
            "$b stop",
            "$b UPDATE",
            "$b uninstall");

    @TempDir
    private Path folder;

    private Sinew sinew;

    @BeforeEach
    void createPatient() throws Exception {
        sinew = new Sinew(folder);
        sinew.run("patient", "create", "p", "--device", "simulated:speed=max", "--learner", "lda", "--only")
                .succeeded();
    }

    @Test
    void everyPlatformBundleRefusesEveryRouteAndTheSessionGoesOn() throws Exception {
        StringBuilder script = new StringBuilder(START);
        List<String> expected = new ArrayList<>();
        for (String name : platform()) {
            script.append("b = named ").append(name).append("; true\n");
            for (String route : ROUTES) {
                // Alone, the framework's number means quit.
                if (name.equals("org.apache.felix.framework") && route.contains("bundleId")) continue;
                script.append(attempt(route.replace("NAME", name)));
                expected.add(name);
            }
        }
        Path core = PRODUCT.resolve("bundles/sinew-core.jar");
        for (String route : List.of("install 'JAR'", "start 'file:JAR'", "update sinew.learner.lda 'JAR'")) {
            script.append(attempt(route.replace("JAR", core.toString())));
            expected.add("sinew.core");
        }
        script.append(attempt("scr:disable sinew.recording.Recorder"));
        expected.add("sinew.recording");
        Files.writeString(sinew.file("nested.gosh"), "stop sinew.shell\n");
        for (String shell : List.of("gosh", "sh", "source")) {
            script.append(attempt(shell + " nested.gosh"));
            expected.add("sinew.shell");
        }
        script.append("gain close 1.5; cue close; await 1; status --json; hold; stop 0\n");

        Result session = sinew.session(script.toString(), "--patient", "p", "--console", "0")
                .succeeded();

        assertThat(session.out().lines().filter(line -> line.contains(" is refused: ")))
                .map(line -> line.replaceFirst(".* is refused: (\\S+) .*", "$1"))
                .containsExactlyElementsOf(expected);
        JsonObject status = session.jsonLines().get(0);
        assertThat(status.get("state").getAsString()).isEqualTo("active");
        assertThat(status.get("hand").getAsDouble()).isGreaterThan(0.2);
        assertKeptWhole();
    }

    @Test
    void whatGetsRoundTheShellEndsTheSessionInOrderAndAsAFailure() throws Exception {
        Result session = sinew.session(START + """
                gain close 1.5; await 0.5
                b = named sinew.patient
                (($b loadClass org.osgi.framework.Bundle) getMethod 'stop' []) invoke $b []
                await 600
                """, "--patient", "p");

        assertThat(session.status()).as(session.err()).isEqualTo(1);
        assertThat(session.err()).contains("the session has ended: sinew.patient, a part of Sinew, was stopped");
        assertThat(sinew.home().resolve("log/sinew-0.log")).content().contains("ERROR session: the session has ended");
        assertKeptWhole();
    }

    private void assertKeptWhole() throws Exception {
        assertThat(sinew.run("patient", "show", "p").succeeded().out()).contains("gain close 1.5");
        Result replayed = sinew.run("replay", "a.xdf", "--verify").succeeded();
        assertThat(replayed.err()).doesNotContain("not finished");
    }

    private static String attempt(String line) {
        return "try { " + line + " } { echo ($exception message) }\n";
    }

    private static List<String> platform() throws Exception {
        List<String> names = new ArrayList<>(List.of("org.apache.felix.framework"));
        for (String part : List.of("bundles", "extras/console")) {
            try (Stream<Path> jars = Files.list(PRODUCT.resolve(part))) {
                for (Path jar : jars.toList()) {
                    try (JarFile file = new JarFile(jar.toFile())) {
                        names.add(file.getManifest().getMainAttributes().getValue("Bundle-SymbolicName"));
                    }
                }
            }
        }
        // The console survives instead, which its own tests show.
        names.remove("sinew.console");
        return names;
    }
}
