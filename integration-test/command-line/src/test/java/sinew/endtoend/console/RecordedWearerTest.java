package sinew.endtoend.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sinew.endtoend.console.Browser.button;

import com.google.gson.JsonElement;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.endtoend.Sinew;
import sinew.testsupport.Shared;

/** What the simulated arm never does, played from a real wearer's trials that the model has not learnt from. */
class RecordedWearerTest {
    private static final int REST = 1;
    private static final int FLEX = 2;
    private static final int EXTEND = 3;

    @TempDir
    static Path folder;

    private static Served served;
    private static Browser browser;
    private static JsonElement calibrated;

    @BeforeAll
    static void trainAndStart() throws Exception {
        Sinew sinew = new Sinew(folder);
        String options =
                "--rate 200 --labels 1-3,8 --names 1=rest,2=flex,3=extend,8=close --repetitions 1,2 --features logcov --learner lda --model model";
        Stream<String> command = Stream.of("train", Sinew.kanoga("sub2.zip/day1/D1M{label}T{repetition}.csv"));
        sinew.run(Stream.concat(command, Stream.of(options.split(" "))).toArray(String[]::new))
                .succeeded();
        browser = new Browser(folder);
        served = Served.start(sinew, "--device", looping(REST, frame -> {}), "--model", "model");
        calibrated = served.status().get("revision");
    }

    @AfterAll
    static void stop() throws Exception {
        if (served != null) served.close();
        if (browser != null) browser.close();
    }

    @BeforeEach
    void open() throws Exception {
        browser.open(served.quietView());
        browser.go("Calibration");
    }

    @AfterEach
    void returnToTheCalibration() throws Exception {
        served.finish("stop", "");
        served.post("revert", "{'number': " + calibrated + "}", 200);
        assertThat(browser.scriptErrors()).isEmpty();
    }

    /** A device that plays the third trial of a motion without end, with each frame edited. */
    private static String looping(int motion, Consumer<List<String>> edit) throws Exception {
        List<String> lines = new ArrayList<>();
        try (FileSystem zip = FileSystems.newFileSystem(Shared.path("data/kanoga/sub2.zip"))) {
            for (String line : Files.readAllLines(zip.getPath("day1/D1M" + motion + "T3.csv"))) {
                List<String> frame = new ArrayList<>(List.of(line.split(",", -1)));
                edit.accept(frame);
                lines.add(String.join(",", frame));
            }
        }
        Path file = Files.write(Files.createTempFile(folder, "trial", ".csv"), lines);
        return "replay:file=" + file.getFileName() + ",rate=200,speed=4,loop=true";
    }

    private static void play(String device) throws Exception {
        served.post("use", "{'device': '" + device + "'}", 200);
    }

    @Test
    void aBandTurnedByTwoElectrodesIsRealignedTriedAndTakenBack() throws Exception {
        play(looping(EXTEND, frame -> Collections.rotate(frame, 2)));
        browser.click("//select[@name='label']/option[.='extend']");
        browser.click(button("Realign"));
        browser.read("The model is realigned");
        String turn = browser.evaluate(
                        "document.querySelector('.view .banner').textContent.match(/turned by (\\S+) electrodes/)[1]")
                .getAsString();
        assertThat(Double.parseDouble(turn)).isCloseTo(2, within(0.4));
        browser.read("It sees: extend");

        browser.click("//section[@aria-label='Put on again']" + button("Undo"));
        browser.read("This is session 1");
        browser.holds("document.querySelector('.view .banner').hidden");
    }

    @Test
    void theHandWaitsForAWearerWhoRelaxesLate() throws Exception {
        play(looping(FLEX, frame -> {}));
        served.post("hold", "", 200);
        browser.click("//button[@aria-label='Redo repetition 2 of flex']");
        browser.read("The repetition is replaced");
        // Other tests may have left the wrist flexed, where it could not show a movement.
        served.post("map", "{'label': 'flex', 'motion': 'supinate'}", 200);
        browser.click(button("Resume"));
        browser.read("Relax your arm");
        served.post("resume", "{'onlyIfHeld': true}", 200);
        long later = served.status().get("samples").getAsLong() + 600;
        browser.until(
                "three seconds of signal", () -> served.status().get("samples").getAsLong() > later);
        assertThat(served.status().get("rotation").getAsDouble()).isEqualTo(0.5);

        play(looping(REST, frame -> {}));
        browser.holds("document.querySelector('#reason').hidden");
        browser.until(
                "the end of the wait",
                () -> served.status().get("still").getAsString().isEmpty());
        play(looping(FLEX, frame -> {}));
        browser.until("the wrist to turn", () -> served.status().get("rotation").getAsDouble() > 0.6);
    }

    @Test
    void aDeadElectrodeIsToldInEveryViewAndSpoilsNoRepetition() throws Exception {
        List<JsonElement> before = served.setup("repetitions");
        play(looping(FLEX, frame -> frame.set(2, "0")));
        browser.read("Electrode 3 is flat: check its lead");
        browser.click("//button[@aria-label='Redo repetition 1 of flex']");
        browser.read("Electrode 3 is flat, so the old repetition is kept");
        browser.click(button("Start the round"));
        browser.see(button("Record anyway"));
        assertThat(served.setup("repetitions")).isEqualTo(before);
    }

    @Test
    void whenTheSignalEndsNothingLooksLive() throws Exception {
        browser.go("Hand");
        browser.see("//div[contains(@class, 'score chosen') and span='rest']");
        play(looping(REST, frame -> {}).replace("loop=true", "loop=false"));
        browser.see("//p[@class='caption']/strong[.='no signal']");
        browser.holds(
                "[...document.querySelectorAll('.score .figure')].map((one) => one.textContent).join('') === '––––'");
        browser.go("Signals");
        browser.read("No signal is coming");
        browser.see("//*[@aria-label='Quality of electrode 1' and @aria-valuenow = 0]");
    }
}
