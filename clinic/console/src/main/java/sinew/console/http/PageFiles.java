package sinew.console.http;

import static jakarta.servlet.http.HttpServletResponse.SC_NOT_FOUND;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page and its files, from the bundle. */
public record PageFiles(String token) {
    /** The token is in the path, where a module's relative imports inherit it. A cookie would reach other ports. */
    static final Pattern PATH =
            Pattern.compile("/files/(?<token>\\w+)/(?<name>(?:[a-z-]+/)?[a-z-]+\\.(?<type>[a-z]+))");

    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    /** The frame, which that script fills. */
    public Answer page(String script) throws IOException {
        return Answer.of(
                "text/html", read("index.html").replace("{token}", token).replace("{script}", script));
    }

    public Answer file(String path) throws IOException {
        Matcher file = PATH.matcher(path);
        if (!file.matches() || !TYPES.containsKey(file.group("type"))) throw missing();
        return Answer.of(Objects.requireNonNull(TYPES.get(file.group("type"))), read(file.group("name")));
    }

    static String read(String name) throws IOException {
        try (InputStream in = PageFiles.class.getResourceAsStream("/page/" + name)) {
            if (in == null) throw missing();
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static Refusal missing() {
        return new Refusal(SC_NOT_FOUND, "there is no such page");
    }
}
