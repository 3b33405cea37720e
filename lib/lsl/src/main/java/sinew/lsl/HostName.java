package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** This computer's name, as liblsl gives it. Java's own way looks the name up, which can take seconds or fail. */
final class HostName {
    static final String OWN = find();

    private HostName() {}

    private static String find() {
        Path linux = Path.of("/proc/sys/kernel/hostname");
        try (InputStream in = Files.isReadable(linux)
                ? Files.newInputStream(linux)
                : new ProcessBuilder("hostname").start().getInputStream()) {
            String name = new String(in.readAllBytes(), UTF_8).strip();
            return name.isEmpty() ? "localhost" : name;
        } catch (IOException unknown) {
            return "localhost";
        }
    }
}
