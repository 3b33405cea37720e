package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** From a download, served on loopback, to a paper's table. */
class PublicDataTest {
    @TempDir
    private Path folder;

    /** Three subjects, laid out as GitHub packs the authors' repository. */
    private static byte[] archive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile copy = new ZipFile(Shared.path("data/electrode-shift.zip").toFile());
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(copy.entries())) {
                if (!entry.getName().matches("subject[012]/.*")) continue;
                zip.putNextEntry(new ZipEntry("CIILData-b7230dd/ElectrodeShift/" + entry.getName()));
                copy.getInputStream(entry).transferTo(zip);
            }
        }
        return bytes.toByteArray();
    }

    private static void download(Sinew sinew) throws Exception {
        byte[] archive = archive();
        AtomicInteger sent = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
        server.createContext("/", exchange -> {
            String range = exchange.getRequestHeaders().getFirst("Range");
            int start = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
            int count = range == null ? archive.length / 2 : archive.length - start;
            sent.addAndGet(count);
            exchange.sendResponseHeaders(range == null ? 200 : 206, archive.length - start);
            exchange.getResponseBody().write(archive, start, count);
            exchange.getResponseBody().flush();
            if (range == null) throw new IOException("the server drops the connection");
            exchange.close();
        });
        server.start();
        try {
            String[] get = {
                "datasets",
                "get",
                "electrode-shift",
                "--from",
                "http://127.0.0.1:" + server.getAddress().getPort() + "/a.zip"
            };
            assertThat(sinew.run(get).err()).contains("run the command again to resume");
            assertThat(sinew.home().resolve("datasets/electrode-shift")).doesNotExist();
            assertThat(sinew.run(get).succeeded().out())
                    .contains("195 files of 3 subjects", "All match", "Licence: none", "doi:10.1186");
            assertThat(sent).hasValue(archive.length);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aDataSetIsDownloadedAndASavedModelComparedWithTheSamePipelineFittedAnew() throws Exception {
        Sinew sinew = new Sinew(folder);
        download(sinew);
        String data = " --dataset electrode-shift --subjects 0 ";
        sinew.run(("train" + data + "--sessions training --repetitions 0 --features rms --learner lda --model m.sinew")
                        .split(" ", -1))
                .succeeded();
        sinew.run(("evaluate" + data + "--model m.sinew").split(" ", -1))
                .refused("m.sinew has learnt from", "training/R_0_");

        JsonObject json = sinew.run(("evaluate" + data
                                + "--calibrate 0 --test 1 --learner lda --json --report r.html --compare saved=--model=m.sinew"
                                + " --compare anew=--features=rms --compare other=--features=hudgins")
                        .split(" ", -1))
                .succeeded()
                .json()
                .getAsJsonObject();
        JsonObject comparisons = json.getAsJsonObject("comparisons");
        assertThat(comparisons.get("saved")).isEqualTo(comparisons.get("anew")).isNotEqualTo(comparisons.get("other"));
        assertThat(json.getAsJsonArray("tests")
                        .get(0)
                        .getAsJsonObject()
                        .get("difference")
                        .getAsDouble())
                .isCloseTo(0, within(1e-12));
        assertThat(sinew.file("r.html")).content().contains("Comparison of pipelines", "doi:10.1186");
    }
}
