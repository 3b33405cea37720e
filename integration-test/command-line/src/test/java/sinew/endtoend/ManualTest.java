package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** The manual's walk-throughs work as printed, and its links lead somewhere. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    @TempDir
    Path folder;

    /** Runs the page's code in sh. The prompted lines are its session's script, and the arm runs at full speed. */
    private String follow(Page page) throws IOException, InterruptedException {
        List<String> typed = new ArrayList<>();
        List<String> prompted = new ArrayList<>();
        for (String line : page.codeLines()) {
            if (line.startsWith(Page.PROMPT)) prompted.add(line.substring(Page.PROMPT.length()));
            else {
                typed.add(line.replaceFirst("^\\./", "")
                        .replace("--device simulated", "--device simulated:speed=max")
                        .replace("sinew run ", "sinew run --script prompted "));
            }
        }
        Files.write(folder.resolve("prompted"), prompted);
        String launcher = Shared.projectRoot().resolve("target/sinew/bin/sinew").toString();
        String script = "sinew() { sh \"$0\" \"$@\"; }\n" + String.join("\n", typed);
        try (Started shell = new Sinew(folder).startProgram("sh", "-ec", script, launcher)) {
            return shell.await().succeeded().out();
        }
    }

    @Test
    void theReadmeSwapsALearnerOnARealRecording() throws Exception {
        Page steps = Page.read("README.md").section("Swap a learner on a real recording");
        String text = steps.text().replace("../shared/data/kanoga/", Sinew.kanoga(""));
        assertThat(follow(new Page(steps.file(), text)))
                .containsPattern("state +active")
                .containsPattern("learner +forest:trees=50")
                .contains("undo: back to 3 (logcov:notch=true, rf-rlsc");
    }

    @Test
    void gettingStartedClosesTheSimulatedHand() throws Exception {
        assertThat(follow(Page.read("docs/getting-started.md").section("A session on the simulated arm")))
                .containsPattern("joints +hand (0\\.[5-9]|1)")
                .contains("using learner svm");
        assertThat(folder.resolve("arm.model")).isNotEmptyFile();
    }

    @Test
    void aPatientIsFittedAndScored() throws Exception {
        assertThat(follow(Page.read("docs/patients.md").section("Fit a patient")))
                .containsSubsequence("12 repetitions", "map flex pronate", "active", "rlsc", "undo: back to", "today");
    }

    @Test
    void aRecordingIsMadeAndReplayed() throws Exception {
        // Two seconds have 40 steps of 50 ms.
        assertThat(follow(Page.read("docs/recordings.md"))).contains("all 40 decisions agree", ",forest,");
        assertThat(Files.readAllLines(folder.resolve("decisions.csv")))
                .hasSize(1 + 40)
                .anyMatch(row -> row.contains(",active,close,"));
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Page page : Page.all()) {
            for (MatchResult link : LINK.matcher(page.text()).results().toList()) {
                Path target =
                        link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
                boolean found = Files.exists(target)
                        && (link.group(2) == null || Page.read(target).anchors().contains(link.group(2)));
                if (!found) broken.add(page.file().getFileName() + " " + link.group());
            }
        }
        assertThat(broken).isEmpty();
    }
}
