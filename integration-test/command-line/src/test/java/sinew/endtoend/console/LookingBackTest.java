package sinew.endtoend.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sinew.endtoend.console.Browser.button;
import static sinew.endtoend.console.Browser.field;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.endtoend.Sinew;

/**
 * "It opened by itself yesterday afternoon." The wearer is seeded noise, who twice lifts a bag while holding a cup, which
 * looks somewhat like opening. The clinic is in another time zone than the computer that the session runs on.
 */
class LookingBackTest {
    private static final int RATE = 200;
    private static final String ZONE = "Asia/Kolkata";

    @SuppressWarnings("TimeInStaticInitializer") // The recording is made once, for all the tests.
    private static final ZonedDateTime BEGAN =
            LocalDate.now(ZoneId.of(ZONE)).minusDays(1).atTime(15, 40).atZone(ZoneId.of(ZONE));

    private static final Map<String, int[]> AMPLITUDES = Map.of(
            "rest", new int[] {2, 2, 2, 2, 2, 2, 2, 2},
            "close", new int[] {40, 35, 20, 6, 4, 4, 6, 20},
            "open", new int[] {4, 6, 20, 40, 35, 20, 6, 4},
            "bag", new int[] {4, 6, 15, 38, 35, 27, 7, 4});

    /** What the wearer does for two seconds, by the second at which it begins. The rest is rest. */
    private static final Map<Integer, String> DEEDS =
            Map.of(10, "close", 30, "open", 60, "close", 144, "bag", 220, "close", 250, "bag", 270, "close");

    private static final int SECONDS = 280;
    private static final String DEVICE = "replay:file=afternoon.csv,rate=200,speed=max";
    private static final Pattern DATETIME = Pattern.compile("[-\\d]{10}T[:\\d]{8}(?=[.\\d]*Z[<\"])");

    @TempDir
    static Path folder;

    private static Sinew sinew;

    @BeforeAll
    static void liveThroughTheAfternoon() throws Exception {
        sinew = new Sinew(folder).with("TZ", "America/New_York");
        Random random = new Random(1);
        for (String label : List.of("rest", "close", "open")) {
            for (int number = 1; number <= 2; number++)
                write("cue-" + label + "-" + number + ".csv", Collections.nCopies(4, label), random);
        }
        List<String> seconds = new ArrayList<>(Collections.nCopies(SECONDS + 1, "rest"));
        DEEDS.forEach((second, deed) -> Collections.fill(seconds.subList(second, second + 2), deed));
        write("afternoon.csv", seconds, random);
        sinew.run("patient", "create", "p1", "--record", "recent").succeeded();
        String script = "calibrate --from 'cue-{label}-{repetition}.csv' --rate 200\n"
                + "await 90\nhold\nawait 20\nresume\nawait " + (SECONDS - 110);
        sinew.session(script, "--patient", "p1", "--device", DEVICE).succeeded();
        try (Stream<Path> files = Files.list(sinew.home().resolve("patients/p1/recordings"))) {
            moveToYesterday(files.findFirst().orElseThrow());
        }
    }

    private static void write(String name, List<String> seconds, Random random) throws IOException {
        Files.write(
                sinew.file(name),
                seconds.stream()
                        .flatMap(deed -> Collections.nCopies(RATE, deed).stream())
                        .map(deed -> Arrays.stream(AMPLITUDES.get(deed))
                                .mapToObj(size -> String.valueOf(Math.round(size * random.nextGaussian())))
                                .collect(Collectors.joining(",")))
                        .toList());
    }

    /** Shifts its times of day by whole seconds, so that the signal, whose end is the last of them, begins at {@link #BEGAN}. */
    private static void moveToYesterday(Path recording) throws IOException {
        String bytes = Files.readString(recording, ISO_8859_1);
        List<String> times =
                DATETIME.matcher(bytes).results().map(MatchResult::group).toList();
        Duration shift = Duration.between(
                Instant.parse(times.get(times.size() - 1) + "Z"),
                BEGAN.plusSeconds(SECONDS).toInstant());
        DateTimeFormatter form = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);
        String moved = DATETIME.matcher(bytes)
                .replaceAll(
                        time -> form.format(LocalDateTime.parse(time.group()).plus(shift)));
        Files.writeString(recording, moved, ISO_8859_1);
    }

    @Test
    void theCommandLineListsAndReplaysTheStrayOpeningByItsClockTime() throws Exception {
        List<JsonElement> listed = sinew.run(
                        "patient",
                        "movements",
                        "p1",
                        "--zone",
                        ZONE,
                        "--from",
                        "yesterday 3:42 pm",
                        "--to",
                        "15:43",
                        "--json")
                .json()
                .getAsJsonArray()
                .asList();
        assertThat(listed).hasSize(1);
        JsonObject stray = listed.get(0).getAsJsonObject();
        assertThat(stray.get("time").getAsString()).endsWith("+05:30");
        assertThat(OffsetDateTime.parse(stray.get("time").getAsString()).toInstant())
                .isCloseTo(BEGAN.plusSeconds(145).toInstant(), within(2, ChronoUnit.SECONDS));
        assertThat(stray.get("joint").getAsString()).isEqualTo("hand");
        assertThat(stray.get("label").getAsString()).isEqualTo("open");
        assertThat(stray.get("from").getAsDouble() - stray.get("to").getAsDouble())
                .isGreaterThan(0.5);

        String file = "home/patients/p1/recordings/" + stray.get("recording").getAsString();
        List<String> whole = sinew.run("replay", file).succeeded().out().lines().toList();
        String from = stray.get("time").getAsString();
        String to = OffsetDateTime.parse(from).plusSeconds(5).toString();
        List<String> part = sinew.run("replay", "--patient", "p1", "--from", from, "--to", to)
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(part).hasSize(1 + 5 * 20).startsWith(whole.get(0));
        assertThat(part.get(1)).startsWith(stray.get("sample").getAsLong() + ",");
        assertThat(whole).containsSequence(part.subList(1, part.size()));
    }

    @Test
    void aStrayOpeningIsFoundFromItsClockTimeAndThenIgnored() throws Exception {
        try (Browser browser = new Browser(folder);
                Served served = Served.start(sinew, "--patient", "p1", "--device", DEVICE)) {
            String bundles = sinew.run("shell", "lb -s").out();
            browser.useZone(ZONE);
            browser.useScreen(360, 740, "light");
            browser.open(served.quietView());
            browser.go("Day");
            browser.fill(field("Go to a time"), "half past teatime" + Browser.ENTER);
            browser.read("is not a time");

            browser.fill(field("Go to a time"), "yesterday 3:42 pm" + Browser.ENTER);
            browser.see(chosen("15:42:2", "Open"));
            browser.see("//dl[@class='totals']/div[dt='Holds']/dd[starts-with(., '1') and small='20 s']");
            browser.see("//dl[@class='totals']/div[dt='Movements']/dd[.='7']");
            browser.read("As recorded: hand from 100% to");
            browser.holds("document.documentElement.scrollWidth <= 360");
            compareWith(browser, "What is in force now");
            browser.read("With what is in force now: hand from 100% to");
            compareWith(browser, "lda");
            browser.read("With the learner lda: hand from 100% to");
            assertThat(sinew.run("shell", "lb -s").out()).isEqualTo(bundles);

            browser.click(button("Add to the calibration"));
            browser.read("With what is in force now: nothing moves");
            browser.fill(field("Go to a time"), "15:40:31" + Browser.ENTER);
            browser.see(chosen("15:40:3", "Open"));
            browser.read("With what is in force now: hand from 100% to 0%");
            // The model has not learnt from this second bag, which opened the hand fully and must now barely move it.
            browser.click("//ol[@class='events']/following::button[.='Later']");
            browser.click("//ol[@class='events']//button[starts-with(time, '15:44:1')]");
            browser.read("As recorded: hand from 100% to 0% at 15:44:1");
            browser.holds("/now: (nothing moves|hand from 100% to [7-9]\\d% at [\\d:]+)\\.$/"
                    + ".test(document.querySelector('.verdicts').textContent)");

            browser.click("//section[@aria-label='Nothing was meant here']" + button("Undo"));
            browser.read("With what is in force now: hand from 100% to 0%");
            browser.click("//canvas[@aria-label='The day on the clock']");
            browser.holds(
                    "!document.querySelector('.events [aria-pressed=true] time')?.textContent.startsWith('15:44')");
            assertThat(browser.scriptErrors()).isEmpty();

            refusesWhatCannotBeAdded(served);
        }
    }

    private static void refusesWhatCannotBeAdded(Served served) throws Exception {
        String[] ignore = {"shell", "ignore --from 'yesterday 15:44:08' --to 15:44:14 --zone " + ZONE};
        assertThat(sinew.run(ignore).succeeded().out()).contains("added 6 s", "as rest");
        Map<String, String> refusals = Map.of(
                "'from': 'yesterday 15:44:08', 'to': '15:44:14'", "in the calibration already",
                "'from': 'yesterday 15:40', 'to': '15:43'", "at most 120 seconds",
                "'from': 'yesterday 9:00', 'to': '9:01'", "nothing was recorded",
                "'from': 'yesterday 15:41:00', 'to': '15:41:00.1'", "too little clean signal");
        for (Map.Entry<String, String> refusal : refusals.entrySet()) {
            JsonObject answer = served.post("ignore", "{" + refusal.getKey() + ", 'zone': '" + ZONE + "'}", 400);
            assertThat(answer.get("error").getAsString()).contains(refusal.getValue());
        }
        assertThat(served.setup("repetitions")).hasSize(6 + 1);
    }

    private static String chosen(String time, String title) {
        return "//button[@aria-pressed='true' and starts-with(time, '" + time + "') and strong='" + title + "']";
    }

    private static void compareWith(Browser browser, String choice) throws Exception {
        browser.click("//select[@name='compare']//option[.='" + choice + "']");
    }
}
