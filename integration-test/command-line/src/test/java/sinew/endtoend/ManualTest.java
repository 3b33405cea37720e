package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** The manual's first steps work as printed, and its links lead somewhere. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    private static String promptedLines(String page) throws IOException {
        return Files.readString(Shared.projectRoot().resolve(page))
                .lines()
                .filter(line -> line.startsWith("sinew> "))
                .map(line -> line.substring("sinew> ".length()))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void theReadmeSwapsALearnerOnARealRecording(@TempDir Path folder) throws Exception {
        String script = promptedLines("README.md")
                .replace("../shared/data", Shared.path("data").toString());
        String device = "replay:file=" + Sinew.kanoga("sub1.zip/day2/D2M*T3.csv") + ",rate=200,loop=true";
        assertThat(new Sinew(folder)
                        .session(script, "--device", device)
                        .succeeded()
                        .out())
                .containsPattern("state +active")
                .containsPattern("learner +forest:trees=50")
                .contains("undo: back to 3 (logcov, rf-rlsc");
    }

    @Test
    void gettingStartedClosesTheSimulatedHand(@TempDir Path folder) throws Exception {
        Result session =
                new Sinew(folder).session(promptedLines("docs/getting-started.md"), "--device", "simulated:speed=max");
        assertThat(session.succeeded().out())
                .containsPattern("joints +hand (0\\.[5-9]|1)")
                .contains("using learner svm");
        assertThat(folder.resolve("arm.model")).isNotEmptyFile();
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Shared.projectRoot().resolve("README.md")));
        try (Stream<Path> docs = Files.walk(Shared.projectRoot().resolve("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                boolean found = Files.exists(target)
                        && (link.group(2) == null || anchors(target).contains(link.group(2)));
                if (!found) broken.add(page.getFileName() + " " + link.group());
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readString(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
