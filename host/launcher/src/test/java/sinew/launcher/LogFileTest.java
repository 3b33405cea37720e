package sinew.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.event.Level;

class LogFileTest {
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

    @TempDir
    private Path folder;

    @Test
    void noTextCanBeginALineOrSteerATerminal() throws IOException {
        String forged = "a\n2026-03-01T12:00:00Z INFO session: resume\r\u001b[2J\u2028\u0085\u202e";
        try (LogFile log = LogFile.open(folder, 10_000_000)) {
            log.add(new LogFile.Entry(NOON, Level.WARN, forged, forged, new Error(forged, new IOException(forged))));
        }
        List<String> lines = lines();
        assertThat(lines.get(0)).startsWith("2026-03-01T12:00:00Z WARN a\\u000a2026");
        assertThat(lines.subList(1, lines.size()))
                .allMatch(line -> line.startsWith("\t"))
                .anyMatch(line -> line.startsWith("\tCaused by: java.io.IOException: a\\u000a"))
                .anyMatch(line -> line.contains("at sinew.launcher.LogFileTest.noText"));
        assertThat(lines).allMatch(line -> line.matches("\t*[ -~]*"));
    }

    @Test
    void theFilesStayBoundedAndKeepTheNewest() throws IOException {
        Path odd = folder.resolve("100%h %g");
        for (int session = 0; session < 3; session++) {
            try (LogFile log = LogFile.open(odd, 5000)) {
                for (int i = 0; i < 300; i++) log.add(entry(NOON, session + "/" + i + "x".repeat(i * i), null));
                log.add(entry(NOON, "end of " + session, null));
            }
        }
        assertThat(odd.toFile().listFiles()).hasSize(LogFile.FILES).allMatch(file -> file.length() < 5000 + 2100);
        assertThat(Files.readString(odd.resolve("sinew-1.log")) + Files.readString(odd.resolve("sinew-0.log")))
                .endsWith("end of 2\n");
    }

    @Test
    void aFaultThatKeepsComingIsWrittenOnceAMinute() throws IOException {
        Throwable fault = new IllegalStateException("again");
        try (LogFile log = LogFile.open(folder, 10_000_000)) {
            for (int second = 0; second < 100; second++) log.add(entry(NOON.plusSeconds(second), "fault", fault));
        }
        assertThat(lines())
                .filteredOn(line -> !line.startsWith("\t"))
                .containsExactly("2026-03-01T12:00:00Z INFO test: fault", "2026-03-01T12:01:01Z INFO test: fault");
    }

    @Test
    void aStuckWriterDelaysNobodyAndWhatIsDroppedIsCounted() throws IOException {
        CompletableFuture<String> freed = new CompletableFuture<>();
        try (LogFile log = LogFile.open(folder, 10_000_000)) {
            log.add(entry(NOON, "slow", new Exception() {
                @Override
                public String getMessage() {
                    return freed.join();
                }
            }));
            for (int i = 1; i < LogFile.MOST_WAITING + 7; i++) log.add(entry(NOON, "entry " + i, null));
            freed.complete("at last");
        }
        assertThat(lines()).last().asString().endsWith("WARN log: 7 entries were dropped");
    }

    private static LogFile.Entry entry(Instant time, String text, Throwable thrown) {
        return new LogFile.Entry(time, Level.INFO, "test", text, thrown);
    }

    private List<String> lines() throws IOException {
        return Files.readAllLines(folder.resolve("sinew-0.log"));
    }
}
