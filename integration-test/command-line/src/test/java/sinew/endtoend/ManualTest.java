package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** The walk-throughs print what they show, from the release archive, and the manual stands by itself. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    private static Path launcher;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path temporary) throws Exception {
        launcher = Installations.unpackArchive(temporary.resolve("My Programs"));
    }

    /** The simulated arm runs at full speed, and a data set comes from its local copy. */
    private void follow(String page) throws IOException, InterruptedException {
        Transcript.of(Page.read(page))
                .follow(
                        new Sinew(folder, launcher)
                                .with(
                                        "MAVEN_OPTS",
                                        System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1"),
                        ManualTest::adapted);
    }

    private static String adapted(String command) {
        if (!command.contains("datasets get")) {
            return command.replace("--device simulated", "--device simulated:speed=max")
                    .replace("$HOME/.sinew", "$SINEW_HOME");
        }
        return command + " --from '"
                + Sinew.kanoga("sub{subject}.zip/day{session}/D{session}M{label}T{repetition}.csv'");
    }

    /** They share a home, so that the recordings are installed once. */
    @Test
    void theReadmeAndTheResearcherScoreRealRecordings() throws Exception {
        follow("README.md");
        follow("docs/for-researchers.md");
        assertThat(folder.resolve("report.html")).content().contains("<svg");
    }

    @Test
    void aPatientIsFittedAndLookedAfter() throws Exception {
        follow("docs/for-clinics.md");
    }

    @Test
    void gettingStartedClosesTheSimulatedHand() throws Exception {
        follow("docs/getting-started.md");
    }

    @Test
    void anAuthorBuildsAPluginAndSwapsItIn() throws Exception {
        follow("docs/for-plugin-authors.md");
    }

    @Test
    void shownOutputIsMissedIfItDiffersOrComesOutOfOrder() {
        Page page = new Page(folder, "```console\n$ count\none ... three\n...\nfour   4\n```\n");
        Transcript.Step step = Transcript.of(page).steps().get(0);
        assertThat(step.firstLineMissingFrom("zero\none two three\nfour 4\n")).isEmpty();
        assertThat(step.firstLineMissingFrom("one two three\nfour 40\n")).contains("four   4");
        assertThat(step.firstLineMissingFrom("four 4\none two three\n")).contains("four   4");
    }

    @Test
    void noPageNeedsTheRecordingsBesideTheCheckout() throws IOException {
        assertThat(Page.all())
                .filteredOn(page -> page.text().contains("../shared"))
                .extracting(Page::file)
                .isEmpty();
    }

    @Test
    void everyLinkLeadsSomewhereInTheArchiveToo() throws IOException {
        Path archive = launcher.getParent().getParent();
        List<String> broken = new ArrayList<>();
        for (Page page : Page.all()) {
            for (MatchResult link : LINK.matcher(page.text()).results().toList()) {
                Path target =
                        link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
                Path shipped = archive.resolve(Shared.projectRoot().relativize(target.normalize()));
                boolean found = Files.exists(target)
                        && Files.exists(shipped)
                        && (link.group(2) == null || Page.read(target).anchors().contains(link.group(2)));
                if (!found) broken.add(page.file().getFileName() + " " + link.group());
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theIndexLeadsToEveryPage() throws IOException {
        Page index = Page.read("docs/getting-started.md");
        List<Path> linked = LINK.matcher(index.text())
                .results()
                .map(link -> index.file().resolveSibling(link.group(1)).normalize())
                .toList();
        assertThat(Page.all())
                .extracting(Page::file)
                .filteredOn(file -> file.startsWith(index.file().getParent()) && !file.equals(index.file()))
                .isSubsetOf(linked);
    }
}
