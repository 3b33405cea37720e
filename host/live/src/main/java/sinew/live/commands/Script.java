package sinew.live.commands;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sinew.api.BadInputException;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.live.Host;
import sinew.shell.Shell;

/** A file of shell lines, which ends the session after its last or at the first that fails. */
record Script(Path file, List<String> lines) {
    static Script read(Path file) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) throw new BadInputException("there is no script " + file);
        byte[] bytes = Files.readAllBytes(file);
        boolean wide = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        return new Script(
                file,
                new String(bytes, wide ? UTF_16 : UTF_8)
                        .replaceFirst("^\uFEFF", "")
                        .lines()
                        .toList());
    }

    void run(Host host) {
        int status = Outcome.FAILED;
        try (Shell.Conversation conversation = host.service(Shell.class).open(Streams.OUT, Streams.ERR)) {
            status = runLines(host, conversation);
        } finally {
            host.end(status);
        }
    }

    private int runLines(Host host, Shell.Conversation conversation) {
        for (int number = 1; number <= lines.size() && !host.ended(); number++) {
            String line = lines.get(number - 1).strip();
            if (line.isEmpty() || line.startsWith("#")) continue;
            Outcome outcome = conversation.run(line, Path.of("").toAbsolutePath());
            if (outcome.status() == Outcome.DONE || host.ended()) continue;
            Streams.ERR.println("sinew: " + file + ", line " + number + ": " + outcome.message());
            return outcome.status();
        }
        return Outcome.DONE;
    }
}
