package sinew.endtoend.console;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.endtoend.console.Browser.field;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.endtoend.Installations;
import sinew.endtoend.Sinew;

/** The release archive has all that the console needs. */
class ArchiveFittingTest {
    @Test
    void aWearerIsCalibratedAndClosesTheHand(@TempDir Path folder) throws Exception {
        Sinew sinew = new Sinew(folder, Installations.unpackArchive(folder.resolve("My Programs")));
        try (Browser browser = new Browser(folder);
                Served served = Served.start(sinew, "--device", "simulated:speed=10,rate=200", "--learner", "lda")) {
            browser.open(served.quietView());
            browser.go("Calibration");
            browser.fill(field("Repetitions"), "2");
            browser.fill(field("Hold for (s)"), "1");
            browser.fill(field("Rest for (s)"), "0.5" + Browser.ENTER);
            browser.see("//table[@class='matrix']//th[.='close']");

            browser.go("Hand");
            served.post("cue", "{'label': 'close'}", 200);
            browser.see("//*[@role='meter' and @aria-label='Hand' and @aria-valuenow > 0.95]");
            assertThat(browser.scriptErrors()).isEmpty();
        }
    }
}
