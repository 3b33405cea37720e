package sinew.endtoend.console;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.endtoend.console.Browser.button;
import static sinew.endtoend.console.Browser.field;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.endtoend.Installations;
import sinew.endtoend.Sinew;

/** A therapist's visit, in Chromium, on the simulated arm. */
class ConsoleBrowserTest {
    private static final String MARKUP = "<img src=x id=injected>";

    /** The connections that a browser opens to one server, which a stream for each window would use up. */
    private static final int BROWSER_CONNECTIONS = 6;

    @TempDir
    Path folder;

    private Sinew sinew;
    private Browser browser;

    @Test
    void aWholeFittingNeedsNoShell() throws Exception {
        sinew = new Sinew(folder, Installations.freshClone());
        try (Browser opened = new Browser(folder);
                Served served = Served.start(sinew, "--device", "simulated:speed=6,rate=500", "--learner", "lda")) {
            browser = opened;
            browser.open(served.uri("/"));
            browser.see("//*[@role='meter' and @aria-label='Quality of electrode 8' and @aria-valuenow > 0.5]");

            aTestBeforeCalibrationSaysWhatIsMissing();
            calibrate();
            seeTheHandMove();
            swapTheLearner();
            takeATacRound();
            fillInSus();
            promoteAShadow();
            giveFlexAnotherMotionAndRealignFromIt();
            export();
            loseTheLinkAndRegainIt();
            assertThat(browser.evaluate("document.querySelectorAll('#injected').length")
                            .getAsInt())
                    .isZero();
            assertThat(browser.scriptErrors()).isEmpty();

            for (int i = 0; i < BROWSER_CONNECTIONS; i++) browser.openInNewWindow(served.quietView());
            holdByKeyboard();
        }
    }

    @Test
    void anotherProsthesisGetsItsGaugesLimitsAndMotionsAndASensorItsLanes() throws Exception {
        try (Browser opened = new Browser(folder);
                Served served = Served.start(
                        new Sinew(folder), "--device", "simulated:speed=6,rate=200,imu=true", "--learner", "lda")) {
            browser = opened;
            browser.open(served.quietView());
            served.post("use", "{'prosthesis': 'arm'}", 200);
            served.finish("calibrate", "{'labels': ['rest', 'bend'], 'seconds': 1, 'positions': ['down']}");
            served.post("cue", "{'label': 'bend'}", 200);

            browser.go("Hand");
            browser.see(
                    "//section[@aria-label='Prosthesis']//*[@role='meter' and @aria-label='Elbow' and @aria-valuenow = 1]");
            browser.see("//form[@aria-label='Opposition']");
            browser.go("Signals");
            browser.see("//section[@aria-label='Other sensors']//canvas");
            assertThat(browser.scriptErrors()).isEmpty();
        }
    }

    private void aTestBeforeCalibrationSaysWhatIsMissing() throws Exception {
        browser.go("Tests");
        browser.click(button("Start the test"));
        browser.see("//*[@role='alert' and contains(., 'alibrate')]");
    }

    private void calibrate() throws Exception {
        browser.go("Calibration");
        browser.fill(field("Another gesture"), MARKUP + Browser.ENTER);
        browser.fill(field("Repetitions"), "2");
        browser.fill(field("Hold for (s)"), "1");
        browser.fill(field("Rest for (s)"), "0.5" + Browser.ENTER);
        browser.see("//p[.='2 of 2']");
        browser.see("//table[@class='matrix']//th[.='" + MARKUP + "']");

        browser.click("//button[@aria-label='Drop repetition 2 of " + MARKUP + "']");
        browser.until(
                "15 repetitions",
                () -> browser.evaluate("document.querySelectorAll('.chip').length")
                                .getAsInt()
                        == 15);
    }

    private void seeTheHandMove() throws Exception {
        browser.go("Hand");
        String picture = "document.querySelector('.view.hand .moving-hand').toDataURL()";
        browser.click(cue("open"));
        browser.see(handGauge("< 0.05"));
        String open = browser.evaluate(picture).getAsString();
        browser.click(cue("close"));
        browser.see(handGauge("> 0.95"));
        browser.until(
                "a new drawing", () -> !browser.evaluate(picture).getAsString().equals(open));
        browser.click(cue("rest"));
    }

    private void swapTheLearner() throws Exception {
        browser.go("Pipeline");
        browser.click("//select[@name='learner.0.id']/option[.='rlsc']");
        String lambda = "//input[@name='learner.0.lambda']";
        browser.fill(lambda, "much" + Browser.ENTER);
        browser.see(lambda + "[@aria-invalid]/following-sibling::p[contains(., \"must be a number, not 'much'\")]");
        browser.see("//button[@aria-label='Learner: lda']");
        browser.fill(lambda, "0.5" + Browser.ENTER);
        browser.see("//button[@aria-label='Learner: rlsc']");
    }

    private void promoteAShadow() throws Exception {
        browser.go("Pipeline");
        browser.click("//select[@name='learner.0.id']/option[.='lda']");
        browser.click(button("Run as a shadow"));
        browser.click(button("Promote"));
        browser.see("//button[@aria-label='Learner: lda']");
    }

    private void giveFlexAnotherMotionAndRealignFromIt() throws Exception {
        browser.go("Hand");
        browser.click("//form[@aria-label='flex']//option[.='pronate']");
        browser.fill("//form[@aria-label='close']//input[@name='gain']", "1.5" + Browser.ENTER);
        browser.read("The control of close is set");
        browser.click("//button[@aria-label='Set flex']");
        browser.read("The control of flex is set");

        browser.go("Calibration");
        browser.click("//select[@name='label']/option[.='flex']");
        browser.evaluate("""
                (window.prompted = [], new MutationObserver(([{ target }]) => prompted.push(target.textContent))
                    .observe(document.querySelector('.words'), { childList: true }))""");
        browser.click(button("Realign"));
        browser.read("The model is realigned");
        assertThat(browser.evaluate("prompted").toString())
                .as("the wearer is still asked to flex")
                .contains("Bend the wrist towards the palm")
                .doesNotContain("Turn the palm down");
    }

    private void takeATacRound() throws Exception {
        browser.go("Tests");
        browser.fill("//input[@name='trials']", "2" + Browser.ENTER);
        browser.see("//p[.='Trial 2 of 2']");
        browser.see("//section[@aria-label='Latest result']//p[contains(., '2 trials · simulated wearer')]");
    }

    /** A 4 for each of the five good statements and a 2 for each bad one: ten times 3 points, times 2.5. */
    private void fillInSus() throws Exception {
        browser.click("//button[@value='sus']");
        String form = "//section[not(@hidden)]/form[fieldset]";
        browser.click(form + button("Save the answers"));
        browser.see(form + "/fieldset[1]/p[.='Choose an answer']");
        for (int question = 1; question <= 10; question++) {
            browser.press(form + "/fieldset[" + question + "]//input[@value=" + (question % 2 == 1 ? 4 : 2) + "]", " ");
        }
        browser.click(form + button("Save the answers"));
        browser.see("//dd[.='75 of 100']");
    }

    private void export() throws Exception {
        browser.go("Patient");
        browser.click("//div[@class='view patient']//a[.='Export all as CSV']");
        Path file = folder.resolve("sinew-results.csv");
        browser.until("the download", () -> Files.exists(file) && Files.size(file) > 0);
        assertThat(Files.readAllLines(file))
                .anyMatch(row -> row.contains(",tac,"))
                .anyMatch(row -> row.matches(".*,sus,.*\\b75\\b.*"));
    }

    private void loseTheLinkAndRegainIt() throws Exception {
        String bundle = Served.bundleId(sinew);
        sinew.run("shell", "stop " + bundle).succeeded();
        browser.see("//*[@role='alert' and contains(., 'link to Sinew is lost')]");
        sinew.run("shell", "start " + bundle).succeeded();
        browser.see("//*[@id='state' and .='Active']");
    }

    private void holdByKeyboard() throws Exception {
        browser.see("//*[@id='state' and .='Active']");
        browser.press("//body", Browser.ESCAPE);
        browser.see("//*[@id='state' and .='Hold']");
        browser.see(button("Resume"));
    }

    private static String cue(String label) {
        return "//div[@class='view hand']//button[@value='" + label + "']";
    }

    private static String handGauge(String comparison) {
        return "//div[@class='view hand']//*[@role='meter' and @aria-label='Hand' and @aria-valuenow " + comparison
                + "]";
    }
}
