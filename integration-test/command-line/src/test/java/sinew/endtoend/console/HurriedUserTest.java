package sinew.endtoend.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sinew.endtoend.console.Browser.BACKSPACE;
import static sinew.endtoend.console.Browser.ENTER;
import static sinew.endtoend.console.Browser.ESCAPE;
import static sinew.endtoend.console.Browser.button;
import static sinew.endtoend.console.Browser.field;
import static sinew.endtoend.console.Browser.node;

import com.google.gson.JsonElement;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.endtoend.Sinew;

/** Slips of the finger, on a phone of 360 px. All share one session, and each starts from the same calibration. */
class HurriedUserTest {
    /** Each view, and what it shows last as it loads. */
    private static final Map<String, String> VIEWS = Map.of(
            "Signals", "//p[contains(., 'Each lane spans')]",
            "Calibration", "//table[@class='matrix']",
            "Hand", "//form[@aria-label='close']",
            "Pipeline", "//select[@name='learner.0.id']",
            "Tests", "//section[@aria-label='Latest result']//dl",
            "Patient", "//details[@class='result']");

    private static final String TLX_ANSWERS = "{'form': 'tlx', 'answers': [60, 0, 0, 0, 0, 0]}";

    @TempDir
    static Path folder;

    private static Served served;
    private static Browser browser;
    private static JsonElement calibrated;

    private final SoftAssertions softly = new SoftAssertions();

    @BeforeAll
    static void startAndCalibrate() throws Exception {
        browser = new Browser(folder);
        served = Served.start(
                new Sinew(folder), "--device", "simulated:speed=max,rate=500", "--features", "rms", "--learner", "lda");
        served.finish(
                "calibrate", "{'labels': ['rest', 'close', 'open'], 'repetitions': 3, 'seconds': 1, 'rest': 0.5}");
        calibrated = served.post("use", "{'device': 'simulated:speed=3,rate=500'}", 200)
                .get("revision");
    }

    @AfterAll
    static void stop() throws Exception {
        if (served != null) served.close();
        if (browser != null) browser.close();
    }

    @BeforeEach
    void openOnAPhone() throws Exception {
        browser.useScreen(360, 640, "light");
        browser.open(served.quietView());
        browser.see("//*[@id='state' and .='Active']");
    }

    @AfterEach
    void returnToTheCalibration() throws Exception {
        served.finish("stop", "");
        served.post("revert", "{'number': " + calibrated + "}", 200);
        served.post("resume", "", 200);
        assertThat(browser.scriptErrors()).isEmpty();
    }

    private static String fitting(String part) throws Exception {
        return served.json("/api/setup")
                .getAsJsonObject()
                .getAsJsonObject("fitting")
                .get(part)
                .toString();
    }

    private static String status(String name) throws Exception {
        return served.status().get(name).getAsString();
    }

    private static void seeValue(String path, String value) throws Exception {
        browser.holds(node(path) + "?.value === '" + value + "'");
    }

    private static void editStage(String stage) throws Exception {
        browser.go("Pipeline");
        browser.click("//button[@data-key='" + stage + "']");
    }

    @Test
    void aCorrectionAfterEnterGoesToTheSameJointAndErrorsUseTheFormsWords() throws Exception {
        browser.go("Hand");
        String to = "//form[@aria-label='Rotation']//input[@name='max']";
        browser.fill(to, " 0,9 " + ENTER);
        browser.read("The limits of rotation are set");
        served.post("gain", "{'label': 'close', 'gain': 3}", 200);
        seeValue("//form[@aria-label='close']//input", "3");
        browser.type(BACKSPACE + "8" + ENTER);
        browser.until("the new limit", () -> fitting("limits").contains("0.8"));
        assertThat(fitting("limits")).contains("rotation").doesNotContain("hand");

        browser.fill("//form[@aria-label='Rotation']//input[@name='min']", "0.85" + ENTER);
        browser.see(to + "/following-sibling::p[.='To cannot be below From']");
        browser.type("x");
        browser.see(to + "[not(@aria-invalid) and following-sibling::p[1]='']");
        browser.type(ENTER);
        browser.read("To must be a number");
    }

    @Test
    void twoPagesThatBothPressHoldLeaveTheHandHeld() throws Exception {
        browser.click("//button[@id='hold']");
        String first = browser.openInNewWindow(served.quietView());
        browser.see(button("Resume"));
        browser.click("//button[@id='hold']");
        browser.closeWindow();
        browser.switchTo(first);
        browser.see(button("Resume"));
        browser.click("//button[@id='hold']");
        browser.go("Hand");
        assertThat(status("held")).isEqualTo("true");
        browser.click(button("Resume"));
        browser.see("//*[@id='state' and .='Active']");
    }

    @Test
    void promptsFollowIntoEveryViewFitThePhoneAreHeardAndEndWithEscape() throws Exception {
        browser.evaluate(
                "(window.tones = [], OscillatorNode.prototype.start = function () { tones.push(this.frequency.value); },"
                        + " OscillatorNode.prototype.stop = () => {}, 0)");
        browser.click("//button[@id='sound']");
        browser.go("Calibration");
        browser.fill(field("Rest for (s)"), "120" + ENTER);
        seePromptWhole("Prompt", "Calibration");
        browser.holds("tones.includes(440)");
        browser.click("//button[@id='sound']");
        browser.press("//body", ESCAPE);
        browser.until("the round's end", () -> Served.taskState(served.status()).equals("stopped"));
        browser.click(button("Resume"));

        served.post("submit", TLX_ANSWERS, 200);
        browser.go("Tests");
        browser.see("//*[@id='state' and .='Active']");
        browser.fill("//div[@class='view tests']//input[@name='rest']", "60" + ENTER);
        seePromptWhole("Trial", "Tests");
        browser.press("//body", ESCAPE);
        browser.read("ended in its first trial, so it has no result");
    }

    private static void seePromptWhole(String name, String home) throws Exception {
        browser.see("//section[@aria-label='" + name + "']");
        for (int[] screen : new int[][] {{844, 390}, {360, 640}}) {
            browser.useScreen(screen[0], screen[1], "light");
            for (String view : List.of("Pipeline", home)) {
                browser.go(view);
                browser.evaluate("scrollTo(0, document.body.scrollHeight)");
                browser.holds("""
                        [...document.querySelectorAll('.prompt:not([hidden]) :is(canvas, .phase, .countdown, button)')].every((part) => {
                          const { left, right, top, bottom } = part.getBoundingClientRect();
                          return [top + 2, bottom - 2].every((y) => document.elementFromPoint((left + right) / 2, y) === part);
                        })""");
            }
        }
    }

    @Test
    void aSecondTapOrAHeldKeyActsOnce() throws Exception {
        served.post("gain", "{'label': 'close', 'gain': 2}", 200);
        served.post("gain", "{'label': 'open', 'gain': 3}", 200);
        editStage("learner");
        browser.read("Undo takes back “gain open 3”");
        browser.tapTwice(button("Undo"), () -> browser.read("Undo takes back “gain close 2”"));

        browser.go("Patient");
        browser.see("//section[@aria-label='Scores over time']/div/*");
        browser.read("With no patient, a recording");
        assertThat(fitting("gains")).contains("close").doesNotContain("open");
        String revert = "//button[@aria-label='Revert to change " + calibrated + "']";
        String place = node(revert) + ".getBoundingClientRect().y + scrollY";
        int changes = served.setup("history").size();
        browser.holds("document.querySelectorAll('.patient tbody tr').length === " + changes);
        browser.tapTwice(revert, () -> {
            JsonElement before = browser.evaluate(place);
            browser.holds("document.querySelectorAll('.patient tbody tr').length > " + changes);
            assertThat(browser.evaluate(place)).isEqualTo(before);
        });

        browser.go("Patient");
        assertThat(served.setup("history")).hasSize(changes + 1);
        browser.tapTwice(button("Start recording"), () -> browser.see(button("Stop recording")));
        browser.press(button("Stop recording"), ENTER);
        browser.see(button("Start recording"));
        browser.see("//section[@aria-label='Recordings']//strong[contains(., '.xdf')]");
        browser.holds("document.activeElement.closest('[aria-label=Recordings]')");

        browser.go("Calibration");
        browser.press("//button[@aria-label='Drop repetition 1 of close']", ENTER);
        browser.read("Undo takes back dropping a repetition");
        for (int i = 0; i < 5; i++) browser.repeatEnter();
        assertThat(served.setup("repetitions")).hasSize(8);
        browser.click(button("Undo"));
        browser.see("//button[@aria-label='Drop repetition 3 of close']");
    }

    @Test
    void aRedoneRepetitionKeepsItsNumberAndPlace() throws Exception {
        List<JsonElement> before = served.setup("repetitions");
        browser.go("Calibration");
        browser.click("//button[@aria-label='Redo repetition 2 of close']");
        browser.read("The repetition is replaced");
        browser.holds("document.querySelector('.prompt .count').textContent === '2 of 3'");
        List<JsonElement> after = served.setup("repetitions");
        assertThat(after)
                .hasSameSizeAs(before)
                .filteredOn(one -> !before.contains(one))
                .containsExactly(after.get(4));
    }

    @Test
    void realigningMovesNoJoint() throws Exception {
        served.post("map", "{'label': 'close', 'motion': 'flex'}", 200);
        String before = status("flexion");
        served.finish("don", "{'label': 'close'}");
        long later = Long.parseLong(status("samples")) + 1500;
        browser.until("three seconds of signal", () -> Long.parseLong(status("samples")) > later);
        assertThat(status("flexion")).isEqualTo(before).isNotEqualTo("0.0");
    }

    @Test
    void aPresetStaysChosenAndAnotherSignalIsAskedAboutFirst() throws Exception {
        editStage("method");
        browser.click(button("Use the preset"));
        browser.read("Choose one first");
        String picker = "//select[@name='method.0.id']";
        browser.click(picker + "/option[.='forest']");
        browser.press(button("Use the preset"), ENTER);
        browser.see("//button[@data-key='features' and not(strong='rms')]");
        seeValue(picker, "forest");

        served.post("undo", "", 200);
        editStage("device");
        browser.fill("//input[@name='device.0.channels']", "4" + ENTER);
        browser.read("gives 4 channels at 500 Hz, but the calibration has 8");
        assertThat(served.setup("repetitions")).hasSize(9);
        browser.click(button("Swap and empty the calibration"));
        browser.see("//*[@id='state' and .='Uncalibrated']");
    }

    @Test
    void whatWouldLetARelaxedArmMoveTheHandIsWarnedOf() throws Exception {
        browser.go("Hand");
        browser.click("//form[@aria-label='rest']//option[.='close']");
        browser.click("//button[@aria-label='Set rest']");
        browser.read("The hand would close whenever the wearer does nothing");
        assertThat(fitting("motions")).isEqualTo("{}");

        browser.go("Calibration");
        browser.fill(field("Another gesture"), "Close " + ENTER);
        browser.read("“Close” is here already as “close”");
        assertThat(browser.evaluate(
                                "[...document.querySelectorAll('.tile :checked')].map((one) => one.ariaLabel).join()")
                        .getAsString())
                .isEqualTo("rest,close,open");

        new Sinew(folder).run("shell", "forget rest").succeeded();
        browser.read("No gesture is rest, so a relaxed arm may move the hand");
        browser.read("These figures do not show what a relaxed arm does");
    }

    @Test
    void formsTakeDefaultsAndShowValuesAsTheyAreUsed() throws Exception {
        served.post("use", "{'window': 300, 'filter': 'bandpass:high=400', 'learner': 'rlsc:lambda=1.0E-4'}", 200);
        editStage("learner");
        seeValue("//input[@name='learner.0.lambda']", "0.0001");
        editStage("filter");
        browser.read("lowered to 225 Hz");
        editStage("window");
        browser.fill(field("Window (ms)"), ENTER);
        browser.see("//button[@aria-label='Window: 200 / 50 ms']");
        browser.holds("document.activeElement.name === 'window'");
    }

    @Test
    void questionnairesTakeDigitsShowWhatIsMissingAndCanBeReadAgain() throws Exception {
        browser.go("Tests");
        browser.click("//button[@value='sus']");
        String form = "//section[not(@hidden)]/form[fieldset]";
        browser.press(form + "//input", "4");
        browser.holds("document.querySelector('.question :checked').value === '4' && location.hash === '#tests'");

        browser.click("//button[@value='tlx']");
        for (int i = 1; i <= 6; i++)
            browser.press(form + "/fieldset[" + i + "]//input[@value=" + (i == 1 ? 60 : 0) + "]", " ");
        browser.press(form + "//summary", ENTER);
        browser.press(form + "//input[@name='pair-0']", " ");
        browser.press(form + "//summary", ENTER);
        browser.click(form + button("Save the answers"));
        browser.see(form + "//details[@open]//p[.='Choose an answer']");

        // Mental demand is first in five of the fifteen pairs: 60 times 5 / 15.
        browser.evaluate(
                "document.querySelectorAll('.pairs .scale > :first-child input').forEach((one) => one.click())");
        browser.click(form + button("Save the answers"));
        browser.read("The answers are saved");
        browser.go("Patient");
        browser.press("//details[@class='result' and .//dd='20 of 100']/summary", ENTER);
        served.post("submit", TLX_ANSWERS.replace("60", "90"), 200);
        browser.see("//summary[contains(., '15 of 100')]");
        browser.see("//details[@open]//dd[.='20 of 100']");
    }

    @Test
    void theAddressOfAnEndedSessionExplainsItself() throws Exception {
        browser.open(URI.create(served.uri("/") + "old"));
        browser.see("//h1[.='This address is out of date']");
    }

    @Test
    void theLivePatternLiesOverThatOfTheGestureBeingMade() throws Exception {
        browser.go("Calibration");
        for (String label : List.of("close", "open")) {
            served.post("cue", "{'label': '" + label + "'}", 200);
            browser.holds("""
                    [...document.querySelectorAll('.patterns figure')].filter((figure) => {
                      const [own, live] = ['.own', '.live'].map((kind) => [...figure.querySelector(kind).points]);
                      return live.length === 8 && own.every(({ x, y }, c) => Math.hypot(x - live[c].x, y - live[c].y) < 5);
                    }).map((figure) => figure.dataset.label).join() === '%s'""".formatted(label));
        }
        served.post("cue", "{'label': 'rest'}", 200);
    }

    /** Sixteen channels swing by 10, and from 10 s on one drifts wildly, or all of them jump. */
    @ParameterizedTest
    @ValueSource(strings = {"c === 3 ? 3000 * Math.sin(bin / 30) : 0", "5000"})
    void anArtefactDoesNotFlattenTheTraces(String artefact) throws Exception {
        JsonElement growth = browser.evaluate("""
                import(new URL('signals/history.js', document.querySelector('script').src)).then(({ SignalHistory }) => {
                  const history = new SignalHistory({ channels: 16, binSeconds: 0.01, firstBin: 0 });
                  const scales = Array.from({ length: 1500 }, (_, bin) => {
                    const offsets = Array.from({ length: 16 }, (_, c) => (bin < 1000 ? 0 : %s));
                    const ranges = new Float32Array(offsets.flatMap((offset) => [offset - 10, offset + 10]));
                    history.add({ firstBin: bin, ranges: btoa(String.fromCharCode(...new Uint8Array(ranges.buffer))) }, () => false);
                    return history.scale;
                  });
                  return Math.max(...scales.slice(1000)) / scales[999];
                })""".formatted(artefact));
        assertThat(growth.getAsDouble()).isBetween(1.0, 1.5);
    }

    @Test
    void everyViewFitsAPhoneAndPassesAxe() throws Exception {
        served.post("submit", TLX_ANSWERS, 200);
        served.post("limit", "{'joint': 'hand', 'min': 0.125}", 200);
        served.post("hold", "", 200);
        browser.evaluate("void function () {" + resource("/axe.min.js") + "}.call(window)");
        for (Map.Entry<String, String> view : VIEWS.entrySet()) {
            browser.useScreen(1280, 900, "light");
            browser.go(view.getKey());
            browser.see(view.getValue());
            assertAccessible(view.getKey());
            browser.useScreen(360, 640, "dark");
            assertReadable(view.getKey());
            assertAccessible(view.getKey() + ", dark");
        }
        browser.go("Tests");
        browser.click("//button[@value='tlx']");
        assertReadable("NASA-TLX");
        assertAccessible("NASA-TLX");
        served.post("calibrate", "{'labels': ['close'], 'rest': 120}", 200);
        browser.go("Calibration");
        browser.read("Relax. Next is");
        assertAccessible("a prompt");
        softly.assertAll();
    }

    private void assertAccessible(String what) throws Exception {
        JsonElement violations = browser.evaluate("""
                axe.run({ resultTypes: ['violations'], preload: false }).then(({ violations }) =>
                  violations.flatMap(({ id, nodes }) => nodes.map((one) => `${id}: ${one.html} ${one.failureSummary}`)))""");
        softly.assertThat(violations.getAsJsonArray().asList()).as(what).isEmpty();
    }

    private void assertReadable(String what) throws Exception {
        softly.assertThat(browser.evaluate(resource("/unreadable.js"))
                        .getAsJsonArray()
                        .asList())
                .as(what)
                .isEmpty();
    }

    private static String resource(String name) throws Exception {
        try (InputStream in = Objects.requireNonNull(HurriedUserTest.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
