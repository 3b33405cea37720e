package sinew.cli.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.core.store.Home;

class RuntimeJarTest {
    /** The hash is that of "abc". */
    private static final RuntimeJar JAR = new RuntimeJar(
            "abc", "org/abc-1.jar", 3, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");

    private HttpServer server;
    private Home home;
    private String repository;
    private volatile String served = "abc";

    @BeforeEach
    void serve(@TempDir Path folder) throws IOException {
        home = new Home(folder.resolve("home"), folder.resolve("product"));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
        server.createContext("/maven/org/abc-1.jar", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(served.getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        repository = "http://127.0.0.1:" + server.getAddress().getPort() + "/maven";
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void itIsDownloadedIntoTheHomeAndADamagedCopyIsReplaced() throws Exception {
        Path file = JAR.install(repository, home);
        assertThat(file).hasParent(home.runtimes()).hasContent("abc");
        assertThat(JAR.findIn(home)).contains(file);

        Files.writeString(file, "abd");
        assertThat(JAR.findIn(home)).isEmpty();
        assertThat(JAR.install(repository + "/", home)).hasContent("abc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab", "abd", "abcd"})
    void anythingElseInstallsNothing(String other) {
        served = other;
        assertThatThrownBy(() -> JAR.install(repository, home))
                .hasMessageContaining(other.length() > 3 ? "more than 3 bytes" : "SHA-256 differs");
        assertThat(home.runtimes()).doesNotExist();
    }

    @Test
    void aRepositoryWithoutItIsNamed() {
        assertThatThrownBy(() -> JAR.install(repository + "-2", home)).hasMessageContainingAll("maven-2/org", "--from");
    }
}
