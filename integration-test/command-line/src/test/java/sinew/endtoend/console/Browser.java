package sinew.endtoend.console;

import static org.assertj.core.api.Assertions.fail;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import sinew.endtoend.Started;
import sinew.testsupport.Shared;

/** Headless Chromium, over the few WebDriver calls that the tests need. Each call waits for its element, an XPath. */
final class Browser implements AutoCloseable {
    static final String ENTER = "\uE007";
    static final String BACKSPACE = "\uE003";
    static final String ESCAPE = "\uE00C";

    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final String ELEMENT_KEY = "element-6066-11e4-a52e-4f735466cecf";

    private final Started driver;
    private String base;

    @FunctionalInterface
    interface Step {
        void run() throws Exception;
    }

    /** WebDriver's refusal, as of an element that is not there, not shown or replaced. */
    private static final class NotYet extends IOException {
        private static final long serialVersionUID = 1;

        NotYet(String answer) {
            super(answer);
        }
    }

    /** Its profile and its downloads go into that folder. */
    Browser(Path folder) throws IOException, InterruptedException {
        Path chromium = onPath("chromium");
        Path out = folder.resolve("driver.out");
        Path err = folder.resolve("driver.err");
        ProcessBuilder builder = new ProcessBuilder(onPath("chromedriver").toString(), "--port=0");
        driver = new Started(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
        try {
            base = "http://127.0.0.1:"
                    + driver.awaitText("successfully on port (\\d+)\\.").group(1) + "/session";
            Map<String, ?> options = Map.of(
                    "binary", chromium.toString(),
                    "args", flags(folder),
                    "prefs", Map.of("download.default_directory", folder.toString()));
            Map<String, ?> wanted =
                    Map.of("goog:chromeOptions", options, "goog:loggingPrefs", Map.of("browser", "SEVERE"));
            JsonElement session = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
            base += "/" + session.getAsJsonObject().get("sessionId").getAsString();
        } catch (IOException | AssertionError e) {
            driver.close();
            throw e;
        }
    }

    private static List<String> flags(Path folder) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,900",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) flags.add("--no-sandbox");
        return flags;
    }

    private static Path onPath(String program) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, program))
                .filter(Files::isExecutable)
                .findFirst();
        Shared.require(found.isPresent(), program);
        return found.orElseThrow();
    }

    /** Loads the page afresh, even if only its fragment differs from the present one's. */
    void open(URI address) throws IOException, InterruptedException {
        post("/url", Map.of("url", "about:blank"));
        post("/url", Map.of("url", address.toString()));
    }

    /** Goes on in a new window, and gives the handle of the one that it leaves. */
    String openInNewWindow(URI address) throws IOException, InterruptedException {
        String left = call(HttpRequest.newBuilder(URI.create(base + "/window"))).getAsString();
        switchTo(post("/window/new", Map.of("type", "window"))
                .getAsJsonObject()
                .get("handle")
                .getAsString());
        open(address);
        return left;
    }

    void switchTo(String window) throws IOException, InterruptedException {
        post("/window", Map.of("handle", window));
    }

    void closeWindow() throws IOException, InterruptedException {
        call(HttpRequest.newBuilder(URI.create(base + "/window")).DELETE());
    }

    /** A window cannot be made as narrow as a phone, so the screen is emulated. */
    void useScreen(int width, int height, String colourScheme) throws IOException, InterruptedException {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        devTools(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
    }

    void useZone(String zone) throws IOException, InterruptedException {
        devTools("Emulation.setTimezoneOverride", Map.of("timezoneId", zone));
    }

    /** Two clicks on one spot, 0.25 s apart by their time stamps, with whatever {@code between} waits for between them. */
    void tapTwice(String path, Step between) throws Exception {
        see(path);
        centre(path);
        JsonObject box =
                evaluate(node(path) + ".getBoundingClientRect().toJSON()").getAsJsonObject();
        double now = System.currentTimeMillis() / 1000.0;
        for (int tap = 0; tap < 2; tap++) {
            if (tap == 1) between.run();
            for (String type : List.of("mousePressed", "mouseReleased")) {
                devTools(
                        "Input.dispatchMouseEvent",
                        Map.of(
                                "type",
                                type,
                                "button",
                                "left",
                                "clickCount",
                                1,
                                "timestamp",
                                now + 0.25 * tap,
                                "x",
                                box.get("x").getAsDouble() + 10,
                                "y",
                                box.get("y").getAsDouble() + 10));
            }
        }
    }

    /** What a keyboard sends while Enter stays down, to wherever the focus is. */
    void repeatEnter() throws IOException, InterruptedException {
        devTools(
                "Input.dispatchKeyEvent",
                Map.of(
                        "type",
                        "keyDown",
                        "key",
                        "Enter",
                        "text",
                        "\r",
                        "windowsVirtualKeyCode",
                        13,
                        "autoRepeat",
                        true));
    }

    /** Types wherever the focus is. */
    void type(String keys) throws IOException, InterruptedException {
        JsonElement focused = call(HttpRequest.newBuilder(URI.create(base + "/element/active")));
        post("/element/" + focused.getAsJsonObject().get(ELEMENT_KEY).getAsString() + "/value", Map.of("text", keys));
    }

    private void devTools(String command, Map<String, ?> parameters) throws IOException, InterruptedException {
        post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
    }

    /** The script for the first element at that path. */
    static String node(String path) {
        return "document.evaluate(" + new Gson().toJson(path)
                + ", document, null, XPathResult.FIRST_ORDERED_NODE_TYPE).singleNodeValue";
    }

    /** Waits until a script's expression is true. */
    void holds(String expression) throws Exception {
        until(expression, () -> evaluate("Boolean(" + expression + ")").getAsBoolean());
    }

    void go(String view) throws Exception {
        press("//nav/a[contains(., '" + view + "')]", ENTER);
        see("//h1[.='" + view + "']");
    }

    /** The path of a button that is not hidden. */
    static String button(String text) {
        return "//button[.='" + text + "' and not(@disabled) and not(ancestor-or-self::*[@hidden])]";
    }

    static String field(String label) {
        return "//input[@id=//label[.='" + label + "']/@for]";
    }

    /** Waits until a paragraph with these words is shown. */
    void read(String words) throws Exception {
        see("//p[contains(., \"" + words + "\") and not(ancestor-or-self::*[@hidden])]");
    }

    void click(String path) throws Exception {
        until(path, () -> {
            centre(path);
            return post(element(path) + "/click", Map.of()).isJsonNull();
        });
    }

    /** WebDriver scrolls only as far as the window's edge, where the hold button lies over the page. */
    private void centre(String path) throws IOException, InterruptedException {
        evaluate(node(path) + "?.scrollIntoView({ block: 'center' })");
    }

    void press(String path, String keys) throws Exception {
        until(path, () -> post(element(path) + "/value", Map.of("text", keys)).isJsonNull());
    }

    void fill(String path, String text) throws Exception {
        until(path, () -> post(element(path) + "/clear", Map.of()).isJsonNull());
        press(path, text);
    }

    /** Waits until the element is shown. */
    void see(String path) throws Exception {
        until(
                path,
                () -> call(HttpRequest.newBuilder(URI.create(base + element(path) + "/displayed")))
                        .getAsBoolean());
    }

    JsonElement evaluate(String expression) throws IOException, InterruptedException {
        return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
    }

    /** What the page has thrown, and what its security policy has blocked. */
    List<String> scriptErrors() throws IOException, InterruptedException {
        return post("/se/log", Map.of("type", "browser")).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(entry -> !entry.get("source").getAsString().equals("network"))
                .map(entry -> entry.get("message").getAsString())
                .toList();
    }

    void until(String what, Callable<Boolean> condition) throws Exception {
        String trouble = "";
        for (Instant end = Instant.now().plus(PATIENCE); Instant.now().isBefore(end); Thread.sleep(50)) {
            try {
                if (condition.call()) return;
            } catch (NotYet e) {
                trouble = e.getMessage();
            }
        }
        fail("waited in vain for %s: %s%nThe page says: %s", what, trouble, evaluate("document.body.innerText"));
    }

    private String element(String path) throws IOException, InterruptedException {
        JsonElement found = post("/element", Map.of("using", "xpath", "value", path));
        return "/element/" + found.getAsJsonObject().get(ELEMENT_KEY).getAsString();
    }

    private JsonElement post(String path, Map<String, ?> body) throws IOException, InterruptedException {
        return call(
                HttpRequest.newBuilder(URI.create(base + path)).POST(BodyPublishers.ofString(new Gson().toJson(body))));
    }

    private static JsonElement call(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response =
                Served.HTTP.send(request.timeout(PATIENCE).build(), BodyHandlers.ofString());
        JsonElement value =
                JsonParser.parseString(response.body()).getAsJsonObject().get("value");
        if (response.statusCode() != 200)
            throw new NotYet(value.getAsJsonObject().get("message").getAsString());
        return value;
    }

    @Override
    public void close() throws IOException {
        try (driver) {
            call(HttpRequest.newBuilder(URI.create(base)).DELETE());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
