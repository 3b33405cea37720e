package sinew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;
import sinew.core.store.Home;

class DownloadTest {
    private static final String WHOLE = "0123456789";

    private final List<Integer> starts = new CopyOnWriteArrayList<>();
    private final List<Long> progress = new CopyOnWriteArrayList<>();
    private volatile String served = WHOLE;
    private volatile int breaksAt = Integer.MAX_VALUE;
    private volatile boolean ranges = true;
    private HttpServer server;
    private Home home;

    @BeforeEach
    void serve(@TempDir Path folder) throws IOException {
        home = new Home(folder.resolve("home"), folder.resolve("product"));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
        server.createContext("/file", this::answer);
        server.createContext("/moved", exchange -> {
            exchange.getResponseHeaders().add("Location", "/file");
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.start();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String range = ranges ? exchange.getRequestHeaders().getFirst("Range") : null;
        int start = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
        starts.add(start);
        if (start >= served.length()) {
            exchange.sendResponseHeaders(416, -1);
        } else {
            exchange.sendResponseHeaders(range == null ? 200 : 206, served.length() - start);
            exchange.getResponseBody()
                    .write(served.substring(start, Math.min(breaksAt, served.length()))
                            .getBytes(UTF_8));
            exchange.getResponseBody().flush();
            if (breaksAt < served.length()) throw new IOException("the server drops the connection");
        }
        exchange.close();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private Download download() {
        String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/moved";
        return new Download(address, 20, home, (bytes, total) -> progress.add(100 * bytes / total));
    }

    private String get() throws IOException, InterruptedException {
        return download().to(file -> {
            if (!Files.readString(file).equals(WHOLE)) throw new BadInputException("wrong contents");
            return Files.readString(file);
        });
    }

    private void breakOff() {
        breaksAt = 4;
        assertThatThrownBy(this::get).hasMessageContaining("run the command again to resume");
        breaksAt = Integer.MAX_VALUE;
    }

    @Test
    void aBrokenDownloadGoesOnWhereItStopped() throws Exception {
        breakOff();
        assertThat(get()).isEqualTo(WHOLE);
        assertThat(starts).containsExactly(0, 4);
        assertThat(progress).contains(40L).endsWith(100L);
        assertThat(home.downloads()).isDirectoryNotContaining("glob:**.zip");
    }

    @Test
    void itStartsAgainIfTheServerCannotResume() throws Exception {
        ranges = false;
        breakOff();
        assertThat(get()).isEqualTo(WHOLE);
    }

    @Test
    void itStartsAgainIfTheFileChangedInBetween() throws Exception {
        served = "abcdefghij";
        breakOff();
        served = WHOLE;
        assertThat(get()).isEqualTo(WHOLE);
        assertThat(starts).containsExactly(0, 4, 0);
    }

    @Test
    void aFullDiskDoesNotCostTheDownload() throws Exception {
        assertThatThrownBy(() -> download().to(file -> {
                    throw new IOException("no space left");
                }))
                .hasMessage("no space left");
        assertThat(get()).isEqualTo(WHOLE);
        assertThat(starts).containsExactly(0, 10);
    }

    @Test
    void aWrongOrEndlessFileIsNotKept() {
        served = "abc";
        assertThatThrownBy(this::get).hasMessage("wrong contents");
        served = WHOLE.repeat(3);
        assertThatThrownBy(this::get).hasMessageContaining("more than 20 bytes");
        assertThat(home.downloads()).isDirectoryNotContaining("glob:**.zip");
    }
}
